import { isRecord, messageOf, nonBlank, show } from '../../checks.js';
import { unknownName } from '../../unknown-name.js';
import type { BuffRules } from '../buff-rules.js';
import type { Entry } from '../entry.js';
import { checkStats, type CheckedStats } from '../stat-rules.js';
import { BUFF_KEYS, BUFF_OPTIONS, buffEntry, buffOf, compileBuff, ownCopy } from './buff.js';
import { DEFAULT_STEPS, poolOf } from './definitions.js';
import type { Buff, BuffOptions, Stat, StatStep } from './definitions.js';
import type { StatCompiler } from './formulas.js';
import { planOf } from './plan.js';
import type { CompiledStat, CompiledStep } from './stat.js';

/** The stats and buffs of a checked rulebook, ready for a chain. */
export function compileBuffRules(
  stats: Readonly<Record<string, Stat>>,
  buffs: Readonly<Record<string, Buff>>,
  compile: StatCompiler,
): BuffRules {
  const all = compileStats(stats, compile);
  const fromFile = new Map(
    Object.entries(buffs).map(([id, buff]) => [
      id,
      { buff: ownCopy(id, buff, BUFF_KEYS), compiled: compileBuff(buff, stats, compile) },
    ]),
  );

  const byName = (id: string, options: BuffOptions, remedy: string): Entry => {
    const found = fromFile.get(id);
    if (!found) {
      const known = [...fromFile.keys()];
      const unknown =
        known.length > 0 ? unknownName('buff', id, known).message : `Unknown buff ${show(id)}.`;
      throw new RangeError(`${unknown} ${remedy}`);
    }
    const { buff, compiled } = found;
    return naming(id, () => buffEntry(id, options, buff, compiled));
  };

  const inPlace = ({ id, ...given }: Record<string, unknown>): Entry => {
    const name = nonBlank("A buff's id", id);
    return naming(name, () => {
      const buff = ownCopy('It', given as unknown as Buff, BUFF_KEYS);
      return buffEntry(name, buff, undefined, compileBuff(buff, stats, compile));
    });
  };

  const readsStatsInPlace = (entry: Entry): boolean => {
    const compiled = buffOf(entry);
    if (!compiled || compiled === fromFile.get(entry.info.id)?.compiled) return false;
    return compiled.amounts.some(({ amount }) => amount.reads.length > 0 || compiled.when);
  };

  return {
    stats: checkedRules(stats).rules,
    check(entries) {
      // The file's own buffs were checked together when it was read.
      if (entries.some(readsStatsInPlace)) planOf(all, entries);
    },
    plan: (entries) => planOf(all, entries),
    entryOf(buff, options = {}) {
      const changes = ownCopy(OPTIONS, options as BuffOptions, BUFF_OPTIONS);
      if (typeof buff === 'string') return byName(buff, changes, ADD_IT);
      if (isRecord(buff)) return inPlace({ ...buff, ...changes });
      throw new TypeError(`with() takes a buff's name, a buff or a modifier, not ${show(buff)}.`);
    },
    revive(saved) {
      const { id, forever } = saved;
      const given = Object.fromEntries(
        Object.entries(saved).filter(([key]) => !OURS.includes(key)),
      );
      if (given.stats !== undefined) return inPlace({ id, ...given });
      const entry = byName(
        nonBlank("A buff's id", id),
        ownCopy('It', given, BUFF_OPTIONS),
        BRING_IT_BACK,
      );
      return forever ? { ...entry, turns: undefined } : entry;
    },
  };
}

const OPTIONS = 'The second argument of with(), such as { turns: 5 },';
const OURS = ['type', 'id', 'forever'];
const ADD_IT = 'For a new one, add it to the rulebook, or write it in place: with({ id, stats }).';
const BRING_IT_BACK =
  'The rulebook no longer has it. Put it back (with "stats": {} it does nothing), or take it out of the save\'s "modifiers".';

function checkedRules(stats: Readonly<Record<string, Stat>>): CheckedStats {
  const rules = Object.entries(stats).map(([name, { decimals, min, max }]) => [
    name,
    { decimals, min, max },
  ]);
  return checkStats(Object.fromEntries(rules));
}

export function compileStats(
  stats: Readonly<Record<string, Stat>>,
  compile: StatCompiler,
): Map<string, CompiledStat> {
  const compileStep = (step: StatStep): CompiledStep => {
    const { pool, combine } = poolOf(step) ?? {};
    return { pool, combine, to: compile(step.to, { pool }) };
  };
  const usual = DEFAULT_STEPS.map(compileStep);
  return new Map(
    checkedRules(stats).limits.map((limit) => {
      const { derived, steps } = stats[limit.stat] as Stat;
      const compiled = {
        limit,
        derived: derived === undefined ? undefined : compile(derived),
        steps: steps?.map(compileStep) ?? usual,
      };
      return [limit.stat, compiled];
    }),
  );
}

function naming(id: string, make: () => Entry): Entry {
  try {
    return make();
  } catch (cause) {
    throw new TypeError(`The buff ${show(id)} cannot be put on: ${messageOf(cause)}`, { cause });
  }
}
