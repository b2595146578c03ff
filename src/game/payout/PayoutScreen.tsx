import type { JSX } from 'preact';
import type { Beat, Payout, Run } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { iconOfLink } from '../art.js';
import { count } from '../words.js';
import { linksAnswered, stampOf } from './link-progress.js';
import { Tally } from './Tally.js';
import './payout.css';

const STAND_INS = 12;

function caption({ fought, lives, rulebook }: Run, { result }: Payout): string {
  if (!result.won) return `${count(lives, 'life', 'lives')} left, and the streak is over.`;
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
  beat?: Beat;
}): JSX.Element {
  const answered = payout.links.slice(0, linksAnswered(payout, beat));
  return (
    <div class={`payout ${payout.result.won ? 'won' : 'lost'}`}>
      <div class="payout-top">
        <h2 class="poster">{payout.result.won ? 'Victory!' : 'Defeat'}</h2>
        <p>{caption(run, payout)}</p>
      </div>
      <div class="chain-spot" data-spot="chain" aria-hidden="true">
        {answered.slice(0, STAND_INS).map((link) => (
          <p class="stand-in card-panel">
            <Icon name={iconOfLink(link)} /> <span>{link.label}</span> <b>{stampOf(link)}</b>
          </p>
        ))}
      </div>
      <Tally run={run} payout={payout} bonus={answered.reduce((sum, { xp }) => sum + xp, 0)} />
    </div>
  );
}
