import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { LINK_BOONS, xpChainOf, type Run } from '../../arena/index.js';
import type { LinkOdds, XpBonusHandler } from '../../rules/index.js';
import { SortableList } from '../../ui/SortableList.js';
import { iconOfLink } from '../art.js';
import type { CampProps } from './camp-props.js';
import { ChainRow } from './ChainRow.js';
import { decimal, exactly, oddsIfKnown } from './expected-xp.js';
import { usePreview } from './use-preview.js';

function shareOf(link?: LinkOdds): string {
  if (!link) return '';
  return link.reached.equals(0) ? 'unasked' : `${decimal(link.expectedXp, 1)} XP`;
}

/** A boon's link keeps the words of its card. */
function ruleOf(handler: XpBonusHandler, { rulebook }: Run): string {
  const isBoon = !rulebook.chain.some(({ id }) => id === handler.id);
  const boon = isBoon ? LINK_BOONS.find(({ name }) => name === handler.label) : undefined;
  return boon?.text ?? handler.describe();
}

export function XpChain(props: CampProps): JSX.Element {
  const { run, camp } = props;
  const [preview, dragEvents] = usePreview(props, 'xp');
  const odds = useMemo(() => oddsIfKnown(preview, camp), [preview, camp]);
  const shares = new Map(odds?.links.map((link) => [link.id, link]));
  const { handlers, mode } = xpChainOf(run);
  return (
    <section class="chain-panel card-panel">
      <div class="chain-head">
        <h3>XP chain</h3>
        <output class="expected display" aria-label="Expected XP">
          {odds ? `${decimal(odds.expectedXp)} XP` : 'Unknown'}
          {odds && exactly(odds.expectedXp) && <small> = {exactly(odds.expectedXp)}</small>}
        </output>
      </div>
      <p class="chain-note">
        {mode === 'first'
          ? 'The first link to pay ends the chain.'
          : 'All that the links pay adds up.'}{' '}
        {odds
          ? 'This is the exact bonus to expect from a win like your last.'
          : 'It has too many outcomes to work out its odds.'}
      </p>
      <SortableList
        label="XP chain"
        items={handlers}
        keyOf={({ id }) => id}
        labelOf={({ label }) => label}
        {...dragEvents}
      >
        {(handler, controls, index) => {
          const share = shares.get(handler.id);
          return (
            <ChainRow
              controls={controls}
              icon={iconOfLink({ type: run.links[index]?.type ?? '', label: handler.label })}
              label={handler.label}
              text={ruleOf(handler, run)}
              figure={shareOf(share)}
              idle={share?.expectedXp.equals(0)}
            />
          );
        }}
      </SortableList>
    </section>
  );
}
