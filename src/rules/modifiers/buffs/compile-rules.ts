import { isRecord, messageOf, nonBlank, record, show } from '../../checks.js';
import { checkValue, declarationOf, type FactDeclaration } from '../../scope/own-facts.js';
import type { CompiledScope } from '../../scope/scope.js';
import { unknownName } from '../../unknown-name.js';
import type { BuffRules } from '../buff-rules.js';
import type { Entry } from '../entry.js';
import { checkStats, type CheckedStats } from '../stat-rules.js';
import { checkTurns } from '../time.js';
import { BUFF_KEYS, BUFF_OPTIONS, buffEntry, compileBuff, ownCopy, type CopyInfo } from './buff.js';
import { DEFAULT_STEPS, poolOf } from './definitions.js';
import type { BuffOptions, FullBuff, Stat, StatStep } from './definitions.js';
import { statCompiler, type StatCompiler } from './formulas.js';
import { Planner } from './plan.js';
import type { CompiledStat, CompiledStep } from './stat.js';

/** The stats and buffs of a checked rulebook, ready for a chain. */
export function compileBuffRules(
  stats: Readonly<Record<string, Stat>>,
  buffs: Readonly<Record<string, FullBuff>>,
  scope: CompiledScope,
): BuffRules {
  const compile = statCompiler(scope, Object.keys(stats));
  const inFile = new Map(
    Object.entries(buffs).map(([id, given]) => {
      const buff = ownCopy(id, given, BUFF_KEYS);
      return [id, buffEntry(id, {}, buff, compileBuff(buff, stats, compile))];
    }),
  );
  const planner = new Planner(
    compileStats(stats, compile),
    Array.from(inFile.values(), ({ info }) => info.compiled),
  );
  const factNames = ['level', ...Object.keys(scope.facts ?? {})];

  const checkGiven = ({ given = {} }: BuffOptions): void => {
    for (const [name, value] of Object.entries(record('given', given))) {
      if (!factNames.includes(name))
        throw new RangeError(unknownName('fact', name, factNames).message);
      if (value !== undefined)
        checkValue(name, declarationOf(scope.facts, name) as FactDeclaration, value);
    }
  };

  const plainEntry = (id: string, remedy: string): Entry<CopyInfo> => {
    const entry = inFile.get(id);
    if (entry) return entry;
    throw new RangeError(`${unknownName('buff', id, [...inFile.keys()]).message} ${remedy}`);
  };

  const withOptions = ({ info }: Entry<CopyInfo>, options: BuffOptions): Entry =>
    naming(info.id, () => {
      checkGiven(options);
      return buffEntry(info.id, options, info.fromFile, info.compiled);
    });

  const inPlace = ({ id, ...given }: Record<string, unknown>): Entry => {
    const name = nonBlank("A buff's id", id);
    return naming(name, () => {
      const buff = ownCopy('It', given as unknown as FullBuff & BuffOptions, BUFF_KEYS);
      checkGiven(buff);
      return buffEntry(name, buff, undefined, compileBuff(buff, stats, compile));
    });
  };

  return {
    stats: checkedRules(stats).rules,
    check: (entries) => planner.check(entries),
    plan: (entries) => planner.plan(entries),
    entryOf(buff, options) {
      if (typeof buff === 'string' && options === undefined) return plainEntry(buff, ADD_IT);
      const changes = ownCopy(
        OPTIONS,
        (options === undefined ? {} : options) as BuffOptions,
        BUFF_OPTIONS,
      );
      if (typeof buff === 'string') return withOptions(plainEntry(buff, ADD_IT), changes);
      if (isRecord(buff)) return inPlace({ ...buff, ...changes });
      throw new TypeError(`with() takes a buff's name, a buff or a modifier, not ${show(buff)}.`);
    },
    revive(saved, marksOwnTurns = false) {
      const { id, forever, ownTurns } = saved;
      const given = Object.fromEntries(
        Object.entries(saved).filter(([key]) => !OURS.includes(key)),
      );
      if (given.stats !== undefined) return inPlace({ id, ...given });
      const plain = plainEntry(nonBlank("A buff's id", id), BRING_IT_BACK);
      const { turns, ...options } = ownCopy('It', given as BuffOptions, BUFF_OPTIONS);
      // A patch may have taken ranks away.
      const ranks = plain.info.compiled.ranks ?? Infinity;
      if (Number(options.maxStacks) > ranks) options.maxStacks = ranks;
      // Turns on a permanent buff were given to `with`, or else a patch has made it permanent.
      // Version 3 does not say which, so they stay.
      const isOwn = marksOwnTurns ? ownTurns === true : plain.turns === undefined;
      const changes = isOwn && turns !== undefined ? { ...options, turns } : options;
      const entry = Object.keys(changes).length > 0 ? withOptions(plain, changes) : plain;
      const left = turns === undefined ? entry.turns : checkTurns(turns);
      return { info: entry.info, turns: forever || entry.turns === undefined ? undefined : left };
    },
  };
}

const OPTIONS = 'The second argument of with(), such as { turns: 5 },';
const OURS = ['type', 'id', 'forever', 'ownTurns'];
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
