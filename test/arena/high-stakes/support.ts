import { planner } from '../../../scripts/balance/planners.js';
import { botAction, playRun } from '../../../src/arena/bot/play.js';
import { HIGH_STAKES } from '../../../src/arena/content/high-stakes/table.js';
import { act, cardsOf, startRun, type Battle, type Run } from '../../../src/arena/index.js';
import { linkOf } from '../../../src/arena/chain/xp-chain.js';
import { onward, phaseOf, win } from '../support.js';

/** Every card that a new run can hold. */
export const CARDS = cardsOf({ ...HIGH_STAKES, retired: [] });

const setup = (seed: string, heroId: string) => ({
  tableId: HIGH_STAKES.id,
  seed,
  heroId,
  rulebook: HIGH_STAKES.rules(),
});

export const stakesRun = (seed = 'test', heroId = 'knight') => startRun(setup(seed, heroId)).run;

/** Every state of the planner's run. */
export const plannerRun = (seed: string, heroId = 'knight') => [
  ...playRun(setup(seed, heroId), planner()),
];

/** The planner plays the run to its end. */
export function planOn(start: Run, afterMove = (run: Run) => run) {
  const bot = planner();
  let run = start;
  while (run.phase.kind !== 'over') run = afterMove(act(run, botAction(run, bot)).run);
  return run;
}

/** A retired card serves too, if no card of today has its name. */
export function linkNamed(name: string) {
  const starter = HIGH_STAKES.rules().chain.find(({ label }) => label === name);
  return starter ?? linkOf(cardsOf(HIGH_STAKES).find((card) => card.name === name)!.link, name);
}
export const holding = (run: Run, ...names: string[]): Run => ({
  ...run,
  links: names.map(linkNamed),
});
export const labelsOf = ({ links }: Run) => links.map(({ label }) => label);

export function withBattle(run: Run, changes: Partial<Battle>): Run {
  return {
    ...run,
    phase: { kind: 'battle', battle: { ...phaseOf(run, 'battle').battle, ...changes } },
  };
}

/** The first camp, with no prize to take and these links in the chain. */
export const campWith = (...names: string[]) =>
  holding(onward(win(withBattle(stakesRun(), { stake: 1e6 }))), ...names);

/** The camp, with only this link on offer. */
export function offering(run: Run, name: string): Run {
  const offers = [{ kind: 'link', name, icon: '', text: '', link: linkNamed(name) } as const];
  return { ...run, phase: { ...phaseOf(run, 'camp'), offers } };
}
