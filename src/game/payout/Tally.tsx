import type { JSX } from 'preact';
import { describeReward, describeSum, levelsOf, type Payout, type Run } from '../../arena/index.js';
import { levelProgress } from '../../rules/index.js';
import { heroArt } from '../art.js';
import { Meter } from '../frame/Meter.js';
import './tally.css';

/** The sum so far, the XP bar, and the levels that it has brought. */
export function Tally({
  run,
  payout,
  bonus,
}: {
  run: Run;
  payout: Payout;
  bonus: number;
}): JSX.Element {
  const { level, xp } = run.character;
  const { baseXp } = payout.result;
  const levels = levelsOf(run);
  const {
    xpIntoLevel = 0,
    xpForLevel = 0,
    fraction: share = 1,
  } = levels ? levelProgress(run.character, levels) : {};
  const risen = level > payout.levelBefore;
  return (
    <div class={`tally card-panel ${risen ? 'risen' : ''}`}>
      <img key={level} class="tally-hero" src={heroArt(run.heroId)} alt="" />
      <p class="tally-sum display">
        {describeSum(baseXp, bonus)} = <b key={bonus}>{baseXp + bonus} XP</b>
      </p>
      <Meter key={`meter ${level}`} share={share} />
      <p class="tally-level">
        <span key={level} class="level-badge display">
          Level {level}
          {risen && '!'}
        </span>
        <span class="tally-reward">{risen && describeReward(level, payout.levelBefore)}</span>
        <span class="tally-total">
          {xpForLevel === 0
            ? `${xp} XP, the most`
            : `${xpIntoLevel}/${xpForLevel} to level ${level + 1}`}
        </span>
      </p>
    </div>
  );
}
