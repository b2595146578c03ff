import {
  bestOrder,
  compareOrders,
  odds,
  toDecimal,
  type Fraction,
  type Odds,
  type RankedOrder,
  type XpBonusChain,
} from '../rules/index.js';
import { EXIT, onlyFile, type Command, type Report } from './command.js';
import {
  checkFightFlags,
  fightLines,
  FIGHT_FLAGS,
  FIGHT_HELP,
  readFight,
  type Fight,
} from './fight.js';
import { linkRows } from './link-rows.js';
import { withRulebook } from './load.js';
import { table } from './text.js';

const MAX_RANKED_LINKS = 7;
const MAX_FRACTION_LENGTH = 25;

export const oddsCommand: Command = {
  summary: ['odds FILE', 'Show exactly what the chain pays for one fight'],
  help: `Usage: xp-chain odds FILE [--orders] [--json] [fight flags]

Shows the exact odds of each link and each outcome. FILE may be - for standard input.

  --orders           Rank every order of the links; beyond ${MAX_RANKED_LINKS} links, show the best

${FIGHT_HELP}`,
  flags: { ...FIGHT_FLAGS, orders: { type: 'boolean' } },
  run(files, flags): Promise<Report> {
    checkFightFlags(flags);
    return withRulebook(onlyFile(files), (loaded) => {
      const { chain, rulebook } = loaded;
      const fight = readFight(flags, rulebook);
      const result = odds(chain, fight.player, fight.fightResult);
      const orders = flags.orders ? rankOrders(chain, fight) : undefined;
      return {
        lines: [
          ...fightLines(fight, loaded),
          ...oddsLines(chain, result, fight.fightResult.baseXp),
          ...(orders ? orderLines(chain, orders) : []),
        ],
        json: { ...result, orders },
        exitCode: EXIT.sound,
      };
    });
  },
};

function rankOrders(chain: XpBonusChain, { player, fightResult }: Fight): RankedOrder[] {
  return chain.handlers.length > MAX_RANKED_LINKS
    ? [bestOrder(chain, player, fightResult)]
    : compareOrders(chain, player, fightResult);
}

function oddsLines(
  chain: XpBonusChain,
  { expectedXp, links, outcomes }: Odds,
  baseXp: number,
): string[] {
  const rows = linkRows(chain, links, (link) => ({
    cells: [...[link.reached, link.awarded, link.stopped].map(chance), amount(link.expectedXp)],
    members: link.links,
  }));
  return [
    `Expected bonus XP: ${amount(expectedXp)}`,
    ...(baseXp > 0 ? [`Expected total paid: ${amount(expectedXp.add(baseXp))}`] : []),
    ...(rows.length > 0
      ? ['', ...table([['Link', 'Reached', 'Pays', 'Stops', 'Expected XP'], ...rows])]
      : []),
    '',
    ...outcomeLines(outcomes, baseXp),
  ];
}

/** A bonus below 0 says little, so rules that take XP away get the total beside it. */
function outcomeLines(outcomes: Odds['outcomes'], baseXp: number): string[] {
  const rows = outcomes.map(({ xp, probability }) => [
    `${xp}`,
    chance(probability),
    `${baseXp + xp}`,
  ]);
  return outcomes.some(({ xp }) => xp < 0)
    ? table([['Bonus XP', 'Chance', 'Total paid'], ...rows])
    : table([['XP', 'Chance'], ...rows.map((row) => row.slice(0, 2))]);
}

function orderLines(chain: XpBonusChain, orders: readonly RankedOrder[]): string[] {
  const rows = orders.map(({ order, expectedXp }) => {
    const isPresent = chain.handlers.every(({ id }, index) => id === order[index]);
    return [amount(expectedXp), order.join(' > ') + (isPresent ? '  (present)' : '')];
  });
  const heading = chain.handlers.length > MAX_RANKED_LINKS ? 'Best order' : 'Order';
  return ['', ...table([['Expected XP', heading], ...rows])];
}

function chance(probability: Fraction): string {
  return exactly(probability, `${toDecimal(probability.round(3).mul(100), 1)}%`);
}

function amount(xp: Fraction): string {
  return xp.d === 1n ? xp.toFraction() : exactly(xp, toDecimal(xp));
}

/** A long chain's fractions run to thousands of digits, which only --json gives. */
function exactly(fraction: Fraction, rounded: string): string {
  const exact = fraction.toFraction();
  return exact.length > MAX_FRACTION_LENGTH ? `~${rounded}` : `${exact} (${rounded})`;
}
