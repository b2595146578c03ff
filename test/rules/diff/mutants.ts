import {
  buildChain,
  buildModifiers,
  checkExamples,
  checkRulebook,
  fightOf,
  odds,
  seededDice,
} from '../../../src/rules/index.js';
import { creatureOf } from '../../../src/rules/internal.js';

type Json = Record<string, unknown>;
type Mutation = [what: string, value: unknown];

const FORMULAS = ['when', 'to', 'xp', 'percent', 'chance', 'derived'];
const COMPARISONS = {
  '<=': '<',
  '<': '<=',
  '>=': '>',
  '>': '>=',
  '==': '!=',
  '!=': '==',
  and: 'or',
  or: 'and',
};

/** One more and one less, in the number's last place. */
function nudged(number: number) {
  const places = String(number).split('.')[1]?.length ?? 0;
  return [1, -1].map((step) => Number((number + step / 10 ** places).toFixed(places)));
}

function formulaMutations(formula: string): Mutation[] {
  const parts = formula.matchAll(/(?<![A-Za-ce-z_])\d+(\.\d+)?|[<>=!]=|[<>]|\b(and|or)\b/g);
  return [...parts].flatMap(({ 0: part, index }) => {
    const others = /\d/.test(part) ? nudged(Number(part)) : [COMPARISONS[part as '<']];
    return others.map((other): Mutation => {
      const mutant = formula.slice(0, index) + other + formula.slice(index + part.length);
      return [` column ${index + 1}: ${part} to ${other}`, mutant];
    });
  });
}

function mutations(value: unknown, path: string[]): Mutation[] {
  const key = path.at(-1) as string;
  if (typeof value === 'number') return nudged(value).map((other) => [` to ${other}`, other]);
  if (typeof value === 'boolean') return [[` to ${!value}`, !value]];
  if (typeof value === 'string') {
    return FORMULAS.includes(key) ||
      path[0] === 'values' ||
      (path[0] === 'buffs' && path[2] === 'stats')
      ? formulaMutations(value)
      : [];
  }
  const entries = Object.entries(value as Json);
  const rebuilt = (all: [string, unknown][]) =>
    Array.isArray(value) ? all.map(([, each]) => each) : Object.fromEntries(all);
  const isTable = path[0] === 'tables' && path.length === 2;
  return entries.flatMap(([name, each], at): Mutation[] => {
    const replacing = (...others: [string, unknown][]) =>
      rebuilt(entries.toSpliced(at, 1, ...others));
    const all = mutations(each, [...path, name]).map(([what, other]): Mutation => [
      `.${name}${what}`,
      replacing([name, other]),
    ]);
    if (isTable || key === 'when') all.push([`.${name} removed`, replacing()]);
    if (isTable && Number.isFinite(+name))
      all.push([`.${name} moved up`, replacing([String(Number(name) + 1), each])]);
    if (['chain', 'steps'].includes(key) && at > 0) {
      all.push([
        `.${name} moved up`,
        rebuilt(entries.toSpliced(at - 1, 2, entries[at]!, entries[at - 1]!)),
      ]);
    }
    return all;
  });
}

/** Every valid file that differs by one number, comparison, table row, condition or link position. */
export function mutantsOf(file: Json): [what: string, mutant: Json][] {
  const sections = ['chain', 'tables', 'values', 'stats', 'buffs'].filter(
    (section) => section in file,
  );
  const all = sections.flatMap((section) =>
    mutations(file[section], [section]).map(([what, value]): [string, Json] => [
      section + what,
      { ...file, [section]: value },
    ]),
  );
  return all.filter(([, mutant]) => {
    try {
      return checkRulebook(mutant);
    } catch {
      return false;
    }
  });
}

/** Seeded fights and creatures that owe nothing to the diff's search: each fact is small, or near a number in the file. */
function blindFights(file: Json, count: number) {
  const dice = seededDice('brute force');
  const pick = <Item>(items: readonly Item[]) => items[dice.roll(items.length) - 1]!;
  const numbers = JSON.stringify([file.chain, file.tables, file.values, file.stats, file.buffs])
    .match(/\d+(\.\d+)?/g)!
    .map(Number);
  const number = () =>
    pick([
      dice.roll(8) - 1,
      dice.roll(110),
      dice.roll(5000),
      Math.round(pick(numbers)) + dice.roll(3) - 2,
    ]);
  const { facts = {}, stats = {}, buffs = {} } = checkRulebook(file);
  const own = Object.entries(facts);
  return Array.from({ length: count }, () => {
    const level = Math.max(1, pick([dice.roll(100), number()]));
    const given: Json = {
      ...{ level, enemyLevel: Math.max(1, level + dice.roll(31) - 19), baseXp: Math.abs(number()) },
      ...{
        [pick(['winStreak', 'winStreak', 'loseStreak'])]: dice.roll(9),
        damageDealt: Math.abs(number()),
      },
    };
    for (const [name, fact] of own) {
      if (fact.default !== undefined && dice.roll(2) === 1) continue;
      if (fact.kind === 'boolean') given[name] = dice.roll(2) === 1;
      else if (fact.kind === 'choice') given[name] = pick(fact.of);
      else {
        const value =
          fact.kind === 'whole' ? number() : pick([1, -1]) * pick([number() / 100, pick(numbers)]);
        const { min = -Infinity, max = Infinity } = fact;
        given[name] =
          max - min < 10 ? min + dice.roll(max - min + 1) - 1 : Math.min(Math.max(value, min), max);
      }
    }
    const ownStats = Object.fromEntries(Object.keys(stats).map((name) => [name, number()]));
    const worn = Object.keys(buffs).length > 0 ? dice.roll(7) - 1 : 0;
    return {
      fight: fightOf(given as never),
      creature: creatureOf({ stats }, { ...given, ...ownStats } as never),
      buffs: Array.from({ length: worn }, () => pick(Object.keys(buffs))),
    };
  });
}

/** Tells whether an example, or one of `count` blind fights, shows a mutant to differ from the file. */
export function bruteForce(file: Json, count: number) {
  const fights = blindFights(file, count);
  const outcomeBy = (rulebook: Json) => {
    const [chain, none] = [buildChain(rulebook as never), buildModifiers(rulebook as never)];
    return (at: number) => {
      const { fight, creature, buffs } = fights[at]!;
      try {
        const { stats } = buffs.reduce((all, id) => all.with(id), none).handle(creature);
        return odds(chain, ...fight).expectedXp.toFraction() + JSON.stringify(stats);
      } catch {
        return 'fails';
      }
    };
  };
  const results = (rulebook: Json) =>
    checkExamples(rulebook as never)
      .map(({ actual }) => actual)
      .join();
  const [original, known] = [outcomeBy(file), [] as string[]];
  return (mutant: Json) => {
    const outcome = outcomeBy(mutant);
    return (
      results(file) !== results(mutant) ||
      fights.some((_, at) => outcome(at) !== (known[at] ??= original(at)))
    );
  };
}
