import type { JSX } from 'preact';
import { isOver, type Battle, type Beat, type Run } from '../../arena/index.js';
import { enemyArt, heroArt } from '../art.js';
import { hintFor } from './hints.js';
import { Intent } from './Intent.js';
import { Plate } from './Plate.js';
import { Stake } from './Stake.js';
import './battle.css';

/** The page lays the battle out. Phaser draws the fighters on the two spots once it has loaded. */
export function BattleScreen({
  run,
  battle,
  beat,
}: {
  run: Run;
  battle: Battle;
  beat?: Beat;
}): JSX.Element {
  const hint = run.fought === 0 && hintFor(battle);
  const waiting = !beat && !isOver(battle);
  return (
    <div class="battle">
      <Plate side="hero" fighter={battle.hero} level={run.character.level} />
      <Plate side="enemy" fighter={battle.enemy} level={battle.enemyLevel} />
      {battle.stake && <Stake run={run} battle={battle} waiting={waiting} />}
      {hint && (
        <div class="battle-hint" role="status">
          {waiting && <p class="hint">{hint}</p>}
        </div>
      )}
      <div class="floor">
        <div class="spot" data-spot="hero">
          <img class="stand-in" src={heroArt(battle.hero.id)} alt="" />
        </div>
        <div class="spot" data-spot="enemy">
          <img class="stand-in" src={enemyArt(battle.enemy.id)} alt="" />
          {waiting && <Intent battle={battle} />}
        </div>
      </div>
    </div>
  );
}
