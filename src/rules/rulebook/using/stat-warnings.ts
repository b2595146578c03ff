// Stats that are read without an error, and then give a 0 or throw in play.
import { Budget, runningBudget } from '../../budget.js';
import { show } from '../../checks.js';
import type { Creature } from '../../data/character.js';
import type { Diagnostic } from '../../diagnostic.js';
import { compileBuff } from '../../modifiers/buffs/buff.js';
import { compileStats } from '../../modifiers/buffs/compile-rules.js';
import type { Stat } from '../../modifiers/buffs/definitions.js';
import { explainStat } from '../../modifiers/buffs/exact-stat.js';
import { statCompiler } from '../../modifiers/buffs/formulas.js';
import { fedWith, type CompiledStat, type FedStat, type Feed } from '../../modifiers/buffs/stat.js';
import { roundDown } from '../../modifiers/stat-rules.js';
import { ALLOWED } from '../../prices.js';
import type { FactDeclaration } from '../../scope/own-facts.js';
import type { CompiledRulebook } from '../reading/read.js';

/** The level and the other stats of the creature on which amounts are tried: well into a game. */
const GROWN = 50;

export function statWarnings(compiled: CompiledRulebook): Diagnostic[] {
  const { stats, facts = {} } = compiled.rulebook;
  const misfits = Object.entries(stats ?? {}).flatMap(([name, stat]): Diagnostic[] => {
    const why = Object.hasOwn(facts, name) && misfit(stat, facts[name] as FactDeclaration);
    if (!why) return [];
    const message = `The stat ${show(name)} feeds this fact, and a fight fails on a value that does not fit it. ${why}`;
    return [{ code: 'stat-misfits-fact', message, path: ['facts', name], parts: { name } }];
  });
  return stats ? [...misfits, ...hiddenDefaults(compiled), ...lostToRounding(compiled)] : [];
}

function hiddenDefaults({ rulebook: { stats = {}, facts = {} } }: CompiledRulebook): Diagnostic[] {
  return Object.entries(stats).flatMap(([name, { derived, min }]) => {
    const usual = Object.hasOwn(facts, name) && facts[name]?.default;
    if (typeof usual !== 'number' || usual <= (min ?? 0) || derived !== undefined) return [];
    const message = `A creature that is not given ${show(name)} has it at ${min ?? 0}, and the fact's default of ${usual} is not used. Give the stat "derived": ${usual}, or remove the default.`;
    return [{ code: 'stat-hides-default', message, path: ['stats', name], parts: { name } }];
  });
}

function misfit({ decimals, min, max }: Stat, fact: FactDeclaration): string | undefined {
  if (fact.kind === 'boolean' || fact.kind === 'choice')
    return 'A stat is a number: rename one of the two.';
  if (fact.kind === 'whole' && decimals)
    return 'The stat has "decimals", so give the fact the kind "number".';
  const isWider = Number(min) < Number(fact.min) || Number(max) > Number(fact.max);
  return isWider ? 'Keep the stat\'s "min" and "max" within the fact\'s.' : undefined;
}

/** What one buff gives one stat, at its first rank. Without a buff, the bare stat is tried. */
interface Trial {
  readonly buff?: string;
  readonly feeds: readonly Feed[];
}

function lostToRounding({ rulebook, scope }: CompiledRulebook): Diagnostic[] {
  const { stats = {}, buffs = {} } = rulebook;
  const compile = statCompiler(scope, Object.keys(stats));
  const trials = new Map(
    Object.keys(stats).map((name): [string, Trial[]] => [name, [{ feeds: [] }]]),
  );
  for (const [buff, definition] of Object.entries(buffs)) {
    const { amounts } = compileBuff(definition, stats, compile);
    for (const name of Object.keys(definition.stats)) {
      const feeds = amounts
        .filter(({ stat }) => stat === name)
        .map(({ pool, formulas: [amount] }) => ({ pool, amount, index: 0, id: buff }) as Feed);
      trials.get(name)?.push({ buff, feeds });
    }
  }
  const grown = Object.fromEntries(Object.keys(stats).map((name) => [name, GROWN]));
  const budget = new Budget(ALLOWED.examples);
  return [...compileStats(stats, compile)].flatMap(([name, stat]): Diagnostic[] => {
    const { decimals } = stats[name] as Stat;
    // It is whole on purpose.
    if (decimals === 0) return [];
    const creature = { name, level: GROWN, stats: { ...grown, [name]: 0 } };
    const loss = budget.run(() => firstLoss(stat, trials.get(name) as Trial[], creature));
    const remedy = decimals ? 'more "decimals"' : '"decimals", such as 2, or 0 to keep it whole';
    const message = `${loss}. Give this stat ${remedy}.`;
    return loss ? [{ code: 'lost-to-rounding', message, path: ['stats', name] }] : [];
  });
}

/** In words, the first trial whose effect is changed much by rounding. */
function firstLoss(
  stat: CompiledStat,
  trials: readonly Trial[],
  creature: Creature,
): string | undefined {
  const rounded = (value: number): number => roundDown(value * stat.limit.scale) / stat.limit.scale;
  let before = 0;
  for (const { buff, feeds } of trials) {
    if (runningBudget().isSpent) return 'It is too much work to see what rounding does here';
    const after = unrounded(fedWith(stat, feeds), creature);
    const kept = (rounded(after) - rounded(before)) / (after - before);
    // A formula such as level / 20 may be rounded on purpose, so it counts only if nothing is left.
    const formulas = [stat.derived, ...feeds.map(({ amount }) => amount)];
    const varies = formulas.some((it) => it?.formula && it.formula.fixed === undefined);
    if (varies ? kept === 0 : Math.abs(kept - 1) > 0.1) {
      const cause = buff === undefined ? 'With no buff' : `With the buff ${show(buff)}`;
      return `${cause}, ${Number(after.toPrecision(6))} is rounded down to ${rounded(after)}`;
    }
    if (buff === undefined) before = after;
  }
  return undefined;
}

/** NaN if the stat has no value for this creature. */
function unrounded(stat: FedStat, creature: Creature): number {
  try {
    return explainStat(stat, { creature, stats: creature.stats })?.unrounded ?? NaN;
  } catch {
    return NaN;
  }
}
