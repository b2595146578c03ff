// One buff: compiled for its stats, as an entry of a chain, and as `chain.modifiers` shows it.
import { isRecord, nonBlank, onlyKeys, record, show } from '../../checks.js';
import type { Diagnostic } from '../../diagnostic.js';
import { FormulaError } from '../../formula/error.js';
import { located } from '../../formula/formula.js';
import { unknownName } from '../../unknown-name.js';
import type { BuffInfo, Entry } from '../entry.js';
import { BUFF, type SavedModifier } from '../format.js';
import { CreatureModifier } from '../modifier.js';
import { checkBasics, checkExtras, finite } from '../options.js';
import { poolsOf, type Buff, type BuffOptions, type Stat } from './definitions.js';
import type { StatCompiler, StatFormula } from './formulas.js';

export interface CompiledBuff {
  readonly when: StatFormula | undefined;
  readonly amounts: readonly { stat: string; pool: string; amount: StatFormula }[];
}

interface CompiledBuffInfo extends BuffInfo {
  readonly compiled: CompiledBuff;
}

export const buffOf = ({ info }: Entry): CompiledBuff | undefined =>
  (info as Partial<CompiledBuffInfo>).compiled;

export const BUFF_OPTIONS = ['label', 'turns', 'maxStacks', 'stacking', 'tags', 'slot'];
export const BUFF_KEYS = ['label', 'when', ...BUFF_OPTIONS.slice(1), 'stats'];

type Stats = Readonly<Record<string, Stat>>;

/** Why a buff cannot feed this stat, or this pool of it, if it cannot. */
export function feedFault(stats: Stats, stat: string, pool?: string): Diagnostic | undefined {
  if (!Object.hasOwn(stats, stat)) {
    return unknownOr(
      'stat',
      stat,
      Object.keys(stats),
      `add ${show(stat)}: {} to the rulebook's "stats"`,
    );
  }
  const pools = poolsOf(stats[stat] as Stat);
  if (pool === undefined || pools.includes(pool)) return undefined;
  return unknownOr('pool', pool, pools, `give ${show(stat)} a step that names it`);
}

function unknownOr(noun: string, name: string, valid: string[], remedy: string): Diagnostic {
  const unknown = unknownName(noun, name, valid);
  const fault = valid.length > 0 ? unknown.message : `There are no ${noun}s.`;
  return { ...unknown, message: `${fault} For a new one, ${remedy}.` };
}

/** Checks as it goes, since a buff written in place has not been through the rulebook's reader. */
export function compileBuff(buff: Buff, stats: Stats, compile: StatCompiler): CompiledBuff {
  const formula = (name: string, source: unknown): StatFormula => {
    if (typeof source !== 'string') return compile(finite(name, source));
    try {
      return compile(source);
    } catch (cause) {
      if (!(cause instanceof FormulaError)) throw cause;
      throw new SyntaxError(`${name}, ${located(source, cause)}`, { cause });
    }
  };
  const amounts = Object.entries(record('stats', buff.stats)).flatMap(([stat, pools]) => {
    if (!isRecord(pools)) {
      throw new TypeError(
        `${stat} must be amounts by pool, such as { add: 5 }, not ${show(pools)}.`,
      );
    }
    for (const pool of [undefined, ...Object.keys(pools)]) {
      const fault = feedFault(stats, stat, pool);
      if (fault) throw new RangeError(fault.message);
    }
    return Object.entries(pools).map(([pool, amount]) => {
      return { stat, pool, amount: formula(`${stat}.${pool}`, amount) };
    });
  });
  const when = buff.when === undefined ? undefined : formula('when', nonBlank('when', buff.when));
  return { when, amounts };
}

/** A copy of these of its keys, without gaps, which its owner can no longer change. */
export function ownCopy<Given extends BuffOptions>(
  name: string,
  given: Given,
  keys: string[],
): Given {
  onlyKeys(name, given, keys);
  const present = Object.entries(given).filter(([, value]) => value !== undefined);
  return frozenCopy(Object.fromEntries(present)) as Given;
}

function frozenCopy(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze([...(value as unknown[])]);
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, each]) => [key, frozenCopy(each)]);
  return Object.freeze(Object.fromEntries(entries));
}

/** `options` is what `with` or a save said, and `fromFile` what the rulebook says, if it has the buff. */
export function buffEntry(
  id: string,
  options: BuffOptions,
  fromFile: Buff | undefined,
  compiled: CompiledBuff,
): Entry<CompiledBuffInfo> {
  const buff = { ...fromFile, ...options } as Buff;
  const given = Object.fromEntries(Object.entries(options).filter(([key]) => key !== 'turns'));
  const { turns, ...basics } = checkBasics(id, buff);
  const { label, maxStacks } = basics;
  const slot = buff.slot === undefined ? undefined : nonBlank('slot', buff.slot);
  const show: BuffInfo['show'] = (left) => {
    const forever = left === undefined && fromFile?.turns !== undefined;
    return showBuff({ ...buff, ...basics, turns: left, given, ...(forever && { forever }) });
  };
  return { info: { id, label, maxStacks, extras: checkExtras(buff), slot, show, compiled }, turns };
}

/** A buff as `chain.modifiers` shows it. */
export type ShownBuff = CreatureModifier & Buff;

export const isBuff = (modifier: CreatureModifier): modifier is ShownBuff => modifier.type === BUFF;

interface Fields extends Buff {
  readonly id: string;
  /** What `with` was given, but for the turns. A save holds this, and the file has the rest. */
  readonly given: BuffOptions | Buff;
  /** It has no turns, though the file gives it some. */
  readonly forever?: true;
}

/** Plain data, so that a deep copy of it is as good as the original. */
function showBuff(fields: Fields): ShownBuff {
  return Object.assign(Object.create(BuffModifier.prototype) as ShownBuff, { type: BUFF }, fields);
}

class BuffModifier extends CreatureModifier {
  /** Its amounts count only in a stat's steps. */
  modify(): 'pass' {
    return 'pass';
  }

  override toJSON(): SavedModifier {
    const { id, turns, given, forever } = this as unknown as Fields;
    return { type: BUFF, id, ...given, ...(turns && { turns }), ...(forever && { forever }) };
  }
}
