// Tells a link that multiplies from one that adds, so that its card can say "×1.5" and not "+120".
import { AdjustHandler, loadedDice, XpBonusChain, type Fraction } from '../../rules/index.js';
import { parse, type FullLink, type Node } from '../../rules/internal.js';
import { wonBy } from '../battle/turn.js';
import type { Battle, LinkResult, Run } from '../state.js';
import { fightOf, type Fight } from './fight.js';
import { xpChainOf } from './xp-chain.js';

function isMultipleOfTotal({ kind, value, operands }: Node): boolean {
  if (kind !== 'operator') return kind === 'name' ? value === 'total' : value === '0';
  if (value === '?') return operands.slice(1).every(isMultipleOfTotal);
  return operands.slice(0, { '*': 2, '/': 1 }[value] ?? 0).some(isMultipleOfTotal);
}

/** The link without its rounding or its stop, if all that it does besides is multiply. */
function multiplierIn(link: FullLink): FullLink | undefined {
  if (link.type !== 'adjust' || typeof link.to !== 'string') return undefined;
  const { kind, value, operands } = parse(link.to);
  const rounds = kind === 'call' && operands.length === 1 && /^(floor|ceil|round)$/i.test(value);
  const to = rounds ? link.to.replace(/(floor|ceil|round)/i, '') : link.to;
  return isMultipleOfTotal(parse(to)) ? { ...link, to, stop: false } : undefined;
}

const multipliers = new WeakMap<FullLink, FullLink | undefined>();

/** What a link that paid multiplied `total` by with these rolls, if two decimals can say it. */
export function factorOf(
  run: Run,
  link: FullLink,
  fight: Fight,
  total: number,
  rolls: readonly number[],
): number | undefined {
  if (!multipliers.has(link)) multipliers.set(link, multiplierIn(link));
  const multiplier = multipliers.get(link);
  if (!multiplier || total === 0) return undefined;
  let factor: Fraction | undefined;
  const replay = [
    new AdjustHandler({ id: 'total before', to: () => total }),
    ...xpChainOf({ ...run, links: [multiplier] }).handlers,
    new AdjustHandler({ id: 'total after', to: (after) => (factor = after.div(total)) }),
  ];
  try {
    new XpBonusChain(replay, { mode: 'stack' }).handle(run.character, fight, loadedDice(...rolls));
  } catch {
    // `total` has lost its fraction, and without it a formula may take a turn that fails.
  }
  return factor && 100n % factor.d === 0n ? factor.valueOf() : undefined;
}

/** What a link that rolls no dice would do to the base XP, if a strike won the battle now. */
export function effectIfWon(
  run: Run,
  battle: Battle,
  link: FullLink,
): Pick<LinkResult, 'xp' | 'factor'> {
  const fight = fightOf(run, wonBy(battle, 'strike'));
  const xp = xpChainOf({ ...run, links: [link] }).handle(run.character, fight, loadedDice());
  return { xp, factor: xp === 0 ? undefined : factorOf(run, link, fight, fight.baseXp, []) };
}
