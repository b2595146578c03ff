import type { JSX } from 'preact';
import type { Payout, Run } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { iconOfLink } from '../art.js';
import type { TimedBeat } from '../session/timing.js';
import { count } from '../words.js';
import { stampOf } from './link-progress.js';
import { StakeGauge } from './StakeGauge.js';
import { Tally } from './Tally.js';
import { useAnswered } from './use-answered.js';
import './payout.css';

const STAND_INS = 12;

function caption({ fought, lives, rulebook }: Run, { result, battle }: Payout): string {
  if (!result.won) return `${count(lives, 'life', 'lives')} left, and the streak is over.`;
  if (battle.stake)
    return fought > 1 ? '' : 'Each link works on the total. Reach the stake for a prize.';
  if (result.winStreak > 1) return `${result.winStreak} wins in a row`;
  if (fought > 1) return 'A new streak begins';
  return rulebook.mode === 'first'
    ? 'The chain asks each link in turn. The first to pay ends it.'
    : 'The chain asks each link in turn, and all that they pay adds up.';
}

/** Phaser draws the chain on its spot. Until it has loaded, a plain list stands in. */
export function PayoutScreen({
  run,
  payout,
  beat,
}: {
  run: Run;
  payout: Payout;
  beat?: TimedBeat;
}): JSX.Element {
  const answered = payout.links.slice(0, useAnswered(payout, beat));
  const bonus = answered.reduce((sum, { xp }) => sum + xp, 0);
  const { result, battle, failure } = payout;
  const words = caption(run, payout);
  const final = beat?.cue.kind !== 'verdict' && beat?.cue.kind !== 'link';
  return (
    <div class={`payout ${result.won ? 'won' : 'lost'} ${battle.stake ? 'staked' : ''}`}>
      <div class="payout-top">
        <h2 class="poster">{result.won ? 'Victory!' : 'Defeat'}</h2>
        {battle.stake && result.won && (
          <StakeGauge
            total={result.baseXp + bonus}
            stake={battle.stake}
            marked={battle.marked}
            final={final}
          />
        )}
        {failure ? (
          <p class="notice" role="alert">
            The chain fails, and pays nothing. {failure}
          </p>
        ) : (
          words && <p>{words}</p>
        )}
      </div>
      <div class="chain-spot" data-spot="chain" aria-hidden="true">
        {answered.slice(0, STAND_INS).map((link) => (
          <p class="stand-in card-panel">
            <Icon name={iconOfLink(run, link)} /> <span>{link.label}</span> <b>{stampOf(link)}</b>
          </p>
        ))}
      </div>
      <Tally run={run} payout={payout} bonus={bonus} />
    </div>
  );
}
