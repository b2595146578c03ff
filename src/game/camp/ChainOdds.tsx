// The head of the XP chain's panel: what the chain comes to in its present order.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { cardOf, stageOf, tableOf, type Camp, type Prospect, type Run } from '../../arena/index.js';
import type { Fraction } from '../../rules/index.js';
import { Meter } from '../frame/Meter.js';
import { decimal, percent } from '../words.js';
import { bestOrders, bestPlace } from './outlook.js';
import './chain-odds.css';

interface Props {
  run: Run;
  camp: Camp;
  odds?: Prospect;
  /** Why there are no odds. */
  fault?: string;
}

/** "125/6", where the decimal is not already exact and the fraction is short enough to read. */
function exactly(value: Fraction): string | undefined {
  const fraction = value.toFraction();
  return 100n % value.d === 0n || fraction.length > 15 ? undefined : fraction;
}

/** A boon joins at the front, though its card may have promised what it pays further back. */
function betterPlace(run: Run, camp: Camp): string | undefined {
  const card = camp.offers.length === 0 && run.links[0] && cardOf(run, run.links[0]);
  const best = card && bestPlace(run, camp);
  if (!card || !best || best.place === 1) return undefined;
  return `With ${card.name} as link ${best.place}, it would be ${decimal(best.expectedXp, 1)} XP.`;
}

export function ExpectedBonus({ run, camp, odds, fault }: Props): JSX.Element {
  const advice = useMemo(() => betterPlace(run, camp), [run, camp]);
  return (
    <>
      <div class="chain-head">
        <h3>XP chain</h3>
        <output class="expected display" aria-label="Expected XP">
          {odds ? `${decimal(odds.expectedXp)} XP` : 'Unknown'}
          {odds && exactly(odds.expectedXp) && <small> = {exactly(odds.expectedXp)}</small>}
        </output>
      </div>
      <p class="chain-note">
        {run.rulebook.mode === 'first'
          ? 'The first link to pay ends the chain.'
          : 'All that the links pay adds up.'}{' '}
        {odds
          ? 'This is the exact bonus to expect from a win like your last.'
          : `Its odds cannot be worked out. ${fault}`}{' '}
        <b>{advice}</b>
      </p>
    </>
  );
}

/** What the best orders come to, but not what they are: finding one is the game. */
function Targets({ run, camp, odds }: Props): JSX.Element | null {
  const { safe, greedy } = useMemo(() => bestOrders(run, camp), [run, camp]);
  if (!safe?.chance || !greedy?.chance) return null;
  const target = (name: string, chance: Fraction, { payout }: Prospect): JSX.Element => {
    const found = odds?.chance?.equals(chance) && decimal(odds.payout, 0) === decimal(payout, 0);
    return (
      <span class={found ? 'found' : ''}>
        {found && (
          <span role="img" aria-label="You have the">
            ✓{' '}
          </span>
        )}
        {name} order{' '}
        <b>
          {percent(chance)} · {decimal(payout, 0)} XP
        </b>{' '}
      </span>
    );
  };
  return (
    <p class="targets" role="status">
      {safe.chance.equals(greedy.chance) ? (
        target('Best', greedy.chance, greedy)
      ) : (
        <>
          {target('Safest', safe.chance, safe)}
          {target('Greediest', greedy.chance, greedy)}
        </>
      )}
    </p>
  );
}

function lessonFor(run: Run): string | undefined {
  if (run.stage === tableOf(run).stages.length - 1)
    return 'Reach this last stake to break the bank.';
  if (run.stage > 2) return undefined;
  return 'The stake wins a prize. Links work from the top: add, then multiply.';
}

export function StakeOdds(props: Props): JSX.Element {
  const { run, odds, fault } = props;
  const note = fault ?? lessonFor(run);
  return (
    <>
      <div class="stake-odds">
        <h3 class="visually-hidden">XP chain</h3>
        <output aria-label="Chance of the stake">
          <b class="display">{odds?.chance ? percent(odds.chance) : 'Unknown'}</b> to reach the
          stake of <b>{stageOf(run).stake} XP</b>
        </output>
        <output aria-label="Mean payout">
          <b class="display">{odds ? `${decimal(odds.payout, 0)} XP` : 'Unknown'}</b> on average
        </output>
        <Meter share={odds?.chance?.valueOf() ?? 0} />
        <Targets {...props} />
      </div>
      {note && <p class="chain-note">{note}</p>}
    </>
  );
}
