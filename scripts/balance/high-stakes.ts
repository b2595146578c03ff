import { idlePlanner, planner } from '../../src/arena/bot/planners.js';
import { Census, winRate } from '../../src/arena/bot/stakes-balance.js';
import { HIGH_STAKES } from '../../src/arena/content/high-stakes/table.js';
import { HEROES } from '../../src/arena/index.js';
import { round } from './round.js';

const BUILDS = ['gamble', 'multiplier', 'style'] as const;

const percent = (part: number, whole: number): number => round((100 * part) / whole);
const unless = (holds: boolean, target: string): string[] => (holds ? [] : [target]);

function reportHero(heroId: string, seeds: number) {
  const census = new Census();
  const wins = (bot = planner(), seenBy?: Census): number =>
    round(winRate(bot, HIGH_STAKES, heroId, seeds, seenBy));
  const [good, idle] = [wins(planner(), census), wins(idlePlanner)];
  const builds = BUILDS.map((family) => [`only ${family}`, wins(planner(family))] as const);
  const play = {
    'camps with a dilemma': percent(census.dilemmas, census.camps),
    'dark cards': percent(census.dark, census.cards),
    'dark or idle cards': percent(census.dark + census.idle, census.cards),
    'payouts cut by a 7': percent(census.snaps, census.payouts),
    'stakes met': percent(census.stakesMet, census.payouts),
  };
  const links = [...HIGH_STAKES.starters, ...HIGH_STAKES.linkBoons].map(({ name }) => {
    const chains = census.winningLinks.get(name) ?? 0;
    return { name, chains, share: percent(chains, census.wins) };
  });
  const misses = [
    ...unless(good >= 40 && good <= 65, 'the good bot should win 40 to 65%'),
    ...unless(good - idle >= 15, 'reordering should be worth 15 points or more'),
    ...builds.flatMap(([build, won]) => unless(won >= 30, `"${build}" should win 30% or more`)),
    ...unless(play['camps with a dilemma'] >= 25, 'a quarter of camps should have a dilemma'),
    ...unless(play['dark or idle cards'] < 25, 'under 25% of cards should be dark or idle'),
    ...unless(
      play['payouts cut by a 7'] >= 8 && play['payouts cut by a 7'] <= 20,
      'a 7 should cut off a link in 8 to 20% of payouts',
    ),
    ...links.flatMap(({ name, chains, share }) =>
      unless(
        chains > 0 && share <= 70,
        `${name} should be in some winning chains, and at most 70%`,
      ),
    ),
  ];
  return {
    heroId,
    wins: { good, 'never reorders': idle, ...Object.fromEntries(builds) },
    play,
    links: Object.fromEntries(links.map(({ name, share }) => [name, share])),
    misses: misses.map((miss) => `${heroId}: ${miss}.`),
  };
}

/** Prints the figures, and gives the targets that they miss. */
export function reportHighStakes(seeds: number): string[] {
  const heroes = HEROES.map(({ id }) => reportHero(id, seeds));
  const print = (title: string, part: 'wins' | 'play' | 'links'): void => {
    const rows: Record<string, Record<string, number>> = {};
    for (const hero of heroes) {
      for (const [row, figure] of Object.entries(hero[part]))
        (rows[row] ??= {})[hero.heroId] = figure;
    }
    console.log(title);
    console.table(rows);
  };
  print(`Percent of runs won at High Stakes, seeds 1 to ${seeds}:`, 'wins');
  print('In the good bot’s runs, percent:', 'play');
  print('Percent of its winning runs that end with the link in the chain:', 'links');
  return heroes.flatMap(({ misses }) => misses);
}
