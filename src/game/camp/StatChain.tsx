import type { JSX } from 'preact';
import { statsOf } from '../../arena/index.js';
import { SortableList } from '../../ui/SortableList.js';
import { modifierRows } from '../battle/modifier-rows.js';
import { StatLine } from '../battle/StatLine.js';
import { count } from '../words.js';
import type { CampProps } from './camp-props.js';
import { ChainRow } from './ChainRow.js';
import { usePreview } from './use-preview.js';

export function StatChain(props: CampProps): JSX.Element {
  const [preview, dragEvents] = usePreview(props, 'stats');
  const saved = { base: props.run.character, modifiers: props.run.modifiers };
  const previewed = { ...saved, modifiers: preview.modifiers };
  const rows = modifierRows(saved);
  const figures = new Map(
    modifierRows(previewed).map(({ key, before, after }) => [key, `${before} › ${after}`]),
  );
  return (
    <section class="chain-panel card-panel">
      <div class="chain-head">
        <h3>Stat chain</h3>
        <output aria-label="Stats">
          <StatLine stats={statsOf(previewed)} was={statsOf(saved)} />
        </output>
      </div>
      <p class="chain-note">
        Each works on the result of the one above, so add before you multiply. A curse spares only
        the top.
      </p>
      {rows.length === 0 ? (
        <p class="chain-empty">Stat boons will line up here.</p>
      ) : (
        <SortableList
          label="Stat chain"
          items={rows}
          keyOf={({ key }) => key}
          labelOf={({ label }) => label}
          {...dragEvents}
        >
          {({ key, icon, label, text, turns }, controls) => (
            <ChainRow
              controls={controls}
              icon={icon}
              label={label}
              text={turns ? `${text} for ${count(turns, 'turn')}` : text}
              figure={figures.get(key) ?? ''}
            />
          )}
        </SortableList>
      )}
    </section>
  );
}
