import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  cardOf,
  nextFight,
  nextOdds,
  slotted,
  stageOf,
  tableOf,
  xpChainOf,
  type Camp,
  type Run,
} from '../../arena/index.js';
import type { LinkOdds } from '../../rules/index.js';
import { offerChain } from '../../ui/handoff.js';
import { Icon } from '../../ui/icons.js';
import { SortableList } from '../../ui/SortableList.js';
import { iconOfLink } from '../art.js';
import { ifKnown } from '../if-known.js';
import { decimal } from '../words.js';
import type { CampProps } from './camp-props.js';
import { ExpectedBonus, StakeOdds } from './ChainOdds.js';
import { ChainRow } from './ChainRow.js';
import { usePreview } from './use-preview.js';

function shareOf(link?: LinkOdds): string {
  if (!link) return '';
  return link.reached.equals(0) ? 'unasked' : `${decimal(link.expectedXp, 1)} XP`;
}

function describeSlots({ links }: Run, slots: number): string {
  if (links.length > slots)
    return `Only ${slots} slots: whichever link you put last is left behind.`;
  return `${links.length} of ${slots} slots. Odds are for a win like your last.`;
}

function openInLab(run: Run, camp: Camp): void {
  const kept = slotted(run);
  const name = `${tableOf(run).name}: ${run.seed}, battle ${run.stage + 1}`;
  const rulebook = { ...run.rulebook, name, chain: kept.links };
  offerChain({ rulebook, player: run.character, fight: nextFight(kept, camp) });
  location.hash = '#lab';
}

export function XpChain(props: CampProps): JSX.Element {
  const { run, camp } = props;
  const [preview, dragEvents] = usePreview(props, 'xp');
  const { figure: odds, fault } = useMemo(
    () => ifKnown(() => nextOdds(preview, camp)),
    [preview, camp],
  );
  const shares = new Map(odds?.links.map((link) => [link.id, link]));
  const { slots } = tableOf(run);
  const spare = slots && preview.links[slots]?.id;
  const Odds = stageOf(run).stake ? StakeOdds : ExpectedBonus;
  return (
    <section class="chain-panel xp-chain card-panel">
      <Odds run={run} camp={camp} odds={odds} fault={fault} />
      <SortableList
        label="XP chain"
        items={xpChainOf(run).handlers}
        keyOf={({ id }) => id}
        labelOf={({ label }) => label}
        {...dragEvents}
      >
        {(handler, controls, index) => {
          const share = shares.get(handler.id);
          const { id, label } = handler;
          const card = cardOf(run, handler);
          return (
            <ChainRow
              controls={controls}
              icon={iconOfLink(run, { id, label, type: run.links[index]?.type ?? '' })}
              family={card?.family}
              label={label}
              text={card?.text ?? handler.describe()}
              figure={id === spare ? 'No slot' : shareOf(share)}
              look={id === spare ? 'spare' : share?.expectedXp.equals(0) ? 'idle' : undefined}
            />
          );
        }}
      </SortableList>
      <p class={`chain-foot chain-note ${spare ? 'overfull' : ''}`}>
        <span>{slots && describeSlots(run, slots)}</span>
        <button type="button" class="button small" onClick={() => openInLab(run, camp)}>
          <Icon name="flask" /> Open in the Lab
        </button>
      </p>
    </section>
  );
}
