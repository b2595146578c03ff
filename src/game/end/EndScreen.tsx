import type { JSX } from 'preact';
import { bestOf, foeOf, resultOf, stageOf, tableOf, TABLES, type Run } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import { enemyArt, heroArt } from '../art.js';
import type { Session } from '../session/session.js';
import { count, describeResult } from '../words.js';
import { Earnings } from './Earnings.js';
import { Seed } from './Seed.js';
import './end.css';

function Best({ session, run }: { session: Session; run: Run }): JSX.Element | null {
  const best = bestOf(session.records.value ?? [], resultOf(run));
  if (!best) return null;
  const isThisRun = JSON.stringify(best) === JSON.stringify(resultOf(run));
  return (
    <p class="end-best">
      <Icon name="trophy" /> {isThisRun ? 'This is your best' : 'Your best'} as the{' '}
      {run.character.name}: <b>{describeResult(best)}</b>
    </p>
  );
}

function OtherTables({ session, run }: { session: Session; run: Run }): JSX.Element {
  return (
    <>
      {TABLES.filter(({ id }) => id !== tableOf(run).id).map((table) => (
        <p class="end-invitation card-panel">
          <Icon name={table.icon} /> <span>{table.pitch}</span>
          <button type="button" class="button small" onClick={() => session.showTable(table)}>
            Try {table.name}
          </button>
        </p>
      ))}
    </>
  );
}

export function EndScreen({
  session,
  run,
  won,
}: {
  session: Session;
  run: Run;
  won: boolean;
}): JSX.Element {
  const { name, level } = run.character;
  const foe = foeOf(run);
  const battles = tableOf(run).stages.length;
  const isLastMet = run.stakesMet?.includes(battles - 1);
  const isCostly = !isLastMet && stageOf(run).marked;
  const triumph = isLastMet
    ? 'You broke the bank!'
    : isCostly
      ? 'You got out alive!'
      : 'You beat the house!';
  // A run that ends on a win has lost its last life to a stake.
  const downfall = run.streaks.winStreak > 0 ? 'missed the stake' : `fell to the ${foe.name}`;
  return (
    <div class="scroll">
      <div class={`end ${won ? 'won' : 'lost'}`}>
        <div class="end-story">
          <h2 class="poster">{won ? triumph : 'The house wins'}</h2>
          <div class="end-scene">
            <img class={won ? 'bob' : 'fallen'} src={heroArt(run.heroId)} alt="" />
            <img class={won ? 'fallen' : 'bob'} src={enemyArt(foe.id)} alt="" />
          </div>
          <p class="tagline">
            {won
              ? `Victory! Your level ${level} ${name} won all ${battles} battles, with ${count(run.lives, 'life', 'lives')} left.`
              : `Defeat. Your level ${level} ${name} ${downfall} in battle ${run.stage + 1} of ${battles}.`}
            {won && isCostly && ' The last stake cost you one.'}
            {run.bestPayout !== undefined &&
              ` You met ${count(run.stakesMet?.length ?? 0, 'stake')}, and your best win paid ${run.bestPayout} XP.`}
          </p>
          <OtherTables session={session} run={run} />
        </div>
        <section class="end-ledger card-panel">
          <Best session={session} run={run} />
          <Earnings run={run} />
          <Seed seed={run.seed} />
        </section>
      </div>
    </div>
  );
}
