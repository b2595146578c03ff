import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  cardOf,
  HOUSE_ID,
  nextFight,
  nextOdds,
  playedLinks,
  printOf,
  slotted,
  stageOf,
  tableOf,
  xpChainOf,
  type Camp,
  type Prospect,
  type Run,
} from '../../arena/index.js';
import type { Rulebook } from '../../rules/index.js';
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

/** By id. Where the links work on one total, it is its mean in the fights that get that far, and else the link's share. */
function figuresOf(run: Run, odds?: Prospect): Map<string, string> {
  if (!odds) return new Map();
  let total = odds.payout.sub(odds.expectedXp);
  return new Map(
    odds.links.map(({ id, reached, stopped, expectedXp }) => {
      if (reached.equals(0)) return [id, 'unasked'];
      const [after, onward] = [total.add(expectedXp.div(reached)), reached.sub(stopped)];
      // A fight that a 7 stops got nothing from that link, and says nothing of the next.
      if (!onward.equals(0)) total = total.add(expectedXp.div(onward));
      return [id, tableOf(run).slots ? `› ${decimal(after, 0)}` : `${decimal(expectedXp, 1)} XP`];
    }),
  );
}

function footnote(run: Run, camp: Camp, slots: number): string {
  if (run.links.length > slots) return `Only ${slots} slots: the last link is left behind.`;
  const win = camp.result.won ? 'a win like your last' : 'an ordinary win';
  return `Average totals where a link is reached, for ${win}.`;
}

function openInLab(run: Run, camp: Camp): void {
  const kept = slotted(run);
  const name = `${tableOf(run).name}: ${run.seed}, battle ${run.stage + 1}`;
  const rulebook = { ...run.rulebook, name, chain: playedLinks(run) } as Rulebook;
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
  const figures = figuresOf(run, odds);
  const idle = odds?.links.filter(({ expectedXp }) => expectedXp.equals(0)).map(({ id }) => id);
  const [{ slots }, { house }] = [tableOf(run), run];
  const spare = slots && preview.links[slots]?.id;
  const Odds = stageOf(run).stake ? StakeOdds : ExpectedBonus;
  return (
    <section class="chain-panel xp-chain card-panel">
      <Odds run={tableOf(run).slots ? preview : run} camp={camp} odds={odds} fault={fault} />
      <div
        class="slots"
        style={{
          '--links': run.links.length,
          '--house': house && Math.min(house.after, run.links.length),
        }}
      >
        {house && (
          <ChainRow
            icon={house.icon}
            label={`House rule: ${house.name}`}
            text={`After slot ${house.after}: ${house.text}`}
            figure={figures.get(HOUSE_ID) ?? ''}
            look="house"
          />
        )}
        <SortableList
          label="XP chain"
          items={xpChainOf(run).handlers}
          keyOf={({ id }) => id}
          labelOf={({ label }) => label}
          {...dragEvents}
        >
          {(handler, controls, index) => {
            const { id, label } = handler;
            const link = run.links[index];
            const card = link && cardOf(run, link);
            return (
              <ChainRow
                controls={controls}
                icon={iconOfLink(run, { id, type: link?.type ?? '' })}
                family={card?.family}
                label={label}
                text={(card && printOf(run, id)?.text) ?? handler.describe()}
                figure={id === spare ? 'No slot' : (figures.get(id) ?? '')}
                look={id === spare ? 'spare' : idle?.includes(id) ? 'idle' : undefined}
              />
            );
          }}
        </SortableList>
      </div>
      <p class={`chain-foot chain-note ${spare ? 'overfull' : ''}`}>
        <span>{slots && footnote(run, camp, slots)}</span>
        <button type="button" class="button small" onClick={() => openInLab(run, camp)}>
          <Icon name="flask" /> Open in the Lab
        </button>
      </p>
    </section>
  );
}
