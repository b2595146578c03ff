// The head of the XP chain's panel: what the chain comes to in its present order.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  assumedFacts,
  cardOf,
  stageOf,
  stakeOf,
  xpChainOf,
  type Camp,
  type Prospect,
  type Run,
} from '../../arena/index.js';
import type { Fraction } from '../../rules/index.js';
import { Meter } from '../frame/Meter.js';
import { assumedWords, chanceWords, decimal, moodOfChance } from '../words.js';
import { bestPlace, isOrderIdle } from './outlook.js';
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

function idleOrder(run: Run, camp: Camp): string | undefined {
  if (camp.offers.length > 0 || !isOrderIdle(run, camp)) return undefined;
  const [casino, streak] = ['casino', 'win-streak'].map(
    (type) => xpChainOf(run).handlers[run.links.findIndex((link) => link.type === type)]?.label,
  );
  const later =
    casino && streak ? ` It will on a streak: ${casino} in front can then cancel ${streak}.` : '';
  return `For this win, the order changes nothing.${later}`;
}

export function ExpectedBonus({ run, camp, odds, fault }: Props): JSX.Element {
  const advice = useMemo(() => betterPlace(run, camp) ?? idleOrder(run, camp), [run, camp]);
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

export function StakeOdds({ run, camp, odds, fault }: Props): JSX.Element {
  const { marked } = stageOf(run);
  const assumed = useMemo(() => odds && assumedWords(assumedFacts(run, camp, odds)), [odds]);
  return (
    <>
      <div
        class={`stake-odds ${marked ? 'marked' : ''} ${odds?.chance ? moodOfChance(odds.chance) : ''}`}
      >
        <h3 class="visually-hidden">XP chain</h3>
        <output aria-label="Chance of the stake">
          <b class="display">{odds?.chance ? chanceWords(odds.chance, !!assumed) : 'Unknown'}</b>{' '}
          <span>
            to reach <b>{stakeOf(run)} XP</b>
            {assumed && <small class="assumed"> if you win {assumed}</small>}
            <small>{marked ? ' A miss costs a life!' : ' The stake wins a prize'}</small>
          </span>
        </output>
        <output aria-label="Mean payout">
          <b class="display">{odds ? `${decimal(odds.payout, 0)} XP` : 'Unknown'}</b>
          <small> on average</small>
        </output>
        <Meter share={odds?.chance?.valueOf() ?? 0} />
      </div>
      {fault && <p class="chain-note">{fault}</p>}
    </>
  );
}
