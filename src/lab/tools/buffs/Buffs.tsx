import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { asWritten } from '../../draft/as-written.js';
import { editRules } from '../../draft/edit-rules.js';
import type { Change } from '../../draft/store.js';
import { Kept } from '../../Kept.js';
import type { ToolProps } from '../tool-props.js';
import { Fitting } from './Fitting.js';
import { ScratchPad } from './ScratchPad.js';
import { StatsAndBuffs } from './StatsAndBuffs.js';
import './buffs.css';

const SAMPLE = {
  stats: { attack: {} },
  buffs: {
    sword: { label: 'Sword', slot: 'weapon', stats: { attack: { add: 20 } } },
    potion: { label: 'Potion', turns: 3, stats: { attack: { percent: 50 } } },
  },
};

const SAMPLE_OUTFIT = { given: {}, worn: [{ id: 'sword' }, { id: 'potion' }] };

export function Buffs({ draft, change, active }: ToolProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { rulebook, buffs: pad } = draft;
  const hasStats = Object.keys(rulebook.stats ?? {}).length > 0;

  /** For a button that its own change takes away. */
  const leave: Change = (changes) => {
    box.current?.focus({ preventScroll: true });
    change(changes);
  };

  function addSample(): void {
    editRules((rules) => leave({ ...rules, outfit: SAMPLE_OUTFIT }), {
      ...{ ...asWritten(rulebook), ...SAMPLE },
      buffs: { ...SAMPLE.buffs, ...rulebook.buffs },
    });
  }

  return (
    <Kept open={active}>
      <div ref={box} class="buffs" tabIndex={-1} hidden={!active}>
        {active && hasStats && <Fitting draft={draft} change={change} />}
        {!hasStats && (
          <section class="stack buffs-offer" aria-label="Potions and equipment">
            <h3>Potions and equipment</h3>
            <p>
              These rules have no stats yet. Add one, such as attack, and then the buffs that change
              it. They go into the file, for your game to load.
            </p>
            <button type="button" class="button small primary" onClick={addSample}>
              Start with a sword and a potion
            </button>
          </section>
        )}
        <StatsAndBuffs key={rulebook.name} draft={draft} change={change} />
        {active && pad && (
          <ScratchPad pad={pad} change={change} onDiscard={() => leave({ buffs: undefined })} />
        )}
      </div>
    </Kept>
  );
}
