import { HIGH_STAKES } from '../../src/arena/content/high-stakes/table.js';
import { cardsOf, HEROES } from '../../src/arena/index.js';
import { census, hasSureOrder, type Census } from './census.js';
import { planner, taskOf, type Habits } from './planners.js';
import { bestRanking } from './ranking.js';
import { round } from './round.js';

const BUILDS = ['gamble', 'multiplier', 'style'] as const;
const FOE_RULES: Record<string, Habits['picksTougher']> = {
  always: () => true,
  never: () => false,
  'in battles 2 to 4': ({ stage }) => stage < 4,
};
const LABELS = cardsOf({ ...HIGH_STAKES, retired: [] }).map(({ name }) => name);

/** Never tune the table on these seeds: they are its test. */
const seedsFor = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${name} ${index + 1}`);

const play = (habits: Habits, seeds: string[]): Census[] =>
  HEROES.map(({ id }) => census(planner(habits), id, seeds));

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const winRate = ({ wins, runs }: Census): number => (100 * wins.length) / runs;

/** Fits a ranking to the good bot's camps, then to those that it leads to, and keeps the best. */
function searchRanking(seeds: string[]): readonly string[] {
  let [ranking, played] = [LABELS as readonly string[], play({}, seeds)];
  let best = { ranking, wins: -1 };
  for (let pass = 0; pass < 3; pass++) {
    const tasks = played.flatMap(({ camps }) => camps.map((camp) => taskOf(...camp)));
    ranking = bestRanking(tasks, ranking);
    played = play({ ranking }, seeds);
    const wins = sum(played.map(winRate));
    if (wins > best.wins) best = { ranking, wins };
  }
  return best.ranking;
}

/** The percent of winning chains that hold the link. A hero's own link counts only that hero's. */
function shareOf(label: string, heroes: Census[]): number {
  const owner = HEROES.findIndex(({ id }) => HIGH_STAKES.heroLinks?.[id]?.name === label);
  const wins = heroes.flatMap(({ wins }, hero) => (owner < 0 || hero === owner ? wins : []));
  const holding = wins.filter(({ links }) => links.some((link) => link.label === label));
  return (100 * holding.length) / Math.max(1, wins.length);
}

/** A figure for each hero or build, and how far the worst of them is inside its target. */
function row(columns: readonly string[], figures: number[], least = -Infinity, most = Infinity) {
  const margin = Math.min(...figures.flatMap((figure) => [figure - least, most - figure]));
  const bounds = [least > -Infinity && `≥ ${least}`, most < Infinity && `≤ ${most}`];
  const target = bounds.filter(Boolean).join(', ');
  return {
    ...Object.fromEntries(columns.map((column, index) => [column, round(figures[index] ?? NaN)])),
    ...(target && { target, margin: round(margin) }),
  };
}

/** Prints the figures, and gives the targets that they miss. */
export function reportHighStakes(count = 240): string[] {
  const seeds = seedsFor('unseen', count);
  const heroes = HEROES.map(({ id }) => id);
  const good = play({}, seeds);
  const behind = (habits: Habits): number[] =>
    play(habits, seeds).map((other, hero) => winRate(good[hero]!) - winRate(other));
  const ranking = searchRanking(seedsFor('ranking', Math.ceil(count / 6)));
  const builds = BUILDS.map((family) => play({ family }, seeds));
  const sure = good.map(
    ({ camps }) => (100 * camps.filter((camp) => hasSureOrder(...camp)).length) / camps.length,
  );

  const figures = {
    'runs won by the good bot': row(heroes, good.map(winRate), 40, 65),
    'its lead over the best fixed ranking': row(heroes, behind({ ranking }), 8),
    ...Object.fromEntries(
      Object.entries(FOE_RULES).map(([name, picksTougher]) => [
        `its lead over tougher foes ${name}`,
        row(heroes, behind({ picksTougher }), -5),
      ]),
    ),
    'its camps with a sure order': row(heroes, sure, -Infinity, 35),
    'its stakes met': row(
      heroes,
      good.map(({ stakes, stakesMet }) => (100 * stakesMet) / stakes),
    ),
    ...Object.fromEntries(
      builds.map((build, index) => [
        `runs won by the ${BUILDS[index]} build`,
        row(heroes, build.map(winRate), 30),
      ]),
    ),
  };
  const links = Object.fromEntries(
    LABELS.map((label) => {
      const [ofGood = 0, ...ofBuilds] = [good, ...builds].map((bot) => shareOf(label, bot));
      const margin = round(Math.min(70 - ofGood, Math.max(...ofBuilds) - 3));
      return [label, { ...row(['good', ...BUILDS], [ofGood, ...ofBuilds]), margin }];
    }),
  );

  const error = round(196 * Math.sqrt(0.25 / count));
  console.log(
    `High Stakes, seeds "unseen 1" to "unseen ${count}", in percent. Luck moves a win rate by up to ${error}:`,
  );
  console.table(figures);
  console.log(`The best fixed ranking found: ${ranking.join(', ')}.`);
  console.log(
    'Winning chains that hold each link. At most 70 for the good bot, and 3 or more for some build:',
  );
  console.table(links);
  return Object.entries({ ...figures, ...links }).flatMap(([name, { margin = 0 }]) =>
    margin < 0 ? [`High Stakes, ${name}: misses its target by ${-margin}.`] : [],
  );
}
