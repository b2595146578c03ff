// One buff: compiled for its stats, as an entry of a chain, and as `chain.modifiers` shows it.
import { isRecord, nonBlank, onlyKeys, record, show } from '../../checks.js';
import type { Diagnostic } from '../../diagnostic.js';
import { FormulaError } from '../../formula/error.js';
import { located } from '../../formula/formula.js';
import { unknownName } from '../../unknown-name.js';
import type { BuffInfo, Entry, Info } from '../entry.js';
import { BUFF, type SavedModifier } from '../format.js';
import { CreatureModifier } from '../modifier.js';
import { checkBasics, checkExtras, finite, sourceOf } from '../options.js';
import { poolsOf, ranksFault, ranksOf } from './definitions.js';
import type { BuffOptions, FullBuff, Stat } from './definitions.js';
import type { StatCompiler, StatFormula } from './formulas.js';

export interface CompiledBuff {
  readonly when: StatFormula | undefined;
  readonly ranks: number | undefined;
  /** Without ranks, each has one formula. */
  readonly amounts: readonly {
    readonly stat: string;
    readonly pool: string;
    readonly formulas: readonly StatFormula[];
    readonly isRanked: boolean;
  }[];
}

/** One copy of a buff. Copies that were put on alike may share it. */
export interface CopyInfo extends BuffInfo {
  readonly compiled: CompiledBuff;
  /** What the rulebook says, unless it was written in place. */
  readonly fromFile: FullBuff | undefined;
  /** What `with` or a save said, but for the turns. */
  readonly options: BuffOptions;
  /** Equal for copies of the file's buffs that do the same to stats. */
  readonly key: string | undefined;
}

export const copyOf = ({ info }: Pick<Entry, 'info'>): CopyInfo | undefined =>
  info.modifier ? undefined : (info as CopyInfo);

const STACKING_KEYS = ['turns', 'maxStacks', 'stacking', 'tags', 'slot'];
export const BUFF_OPTIONS = ['label', ...STACKING_KEYS, 'source', 'given'];
export const BUFF_KEYS = ['label', 'when', ...STACKING_KEYS, 'stats', 'meta', 'source', 'given'];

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
export function compileBuff(buff: FullBuff, stats: Stats, compile: StatCompiler): CompiledBuff {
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
      const isRanked = Array.isArray(amount);
      const sources = isRanked ? Array.from(amount as unknown[]) : [amount];
      if (sources.length === 0) throw new RangeError(`${stat}.${pool} lists no rank.`);
      return {
        stat,
        pool,
        isRanked,
        formulas: sources.map((it) => formula(`${stat}.${pool}`, it)),
      };
    });
  });
  const when = buff.when === undefined ? undefined : formula('when', nonBlank('when', buff.when));
  return { when, amounts, ranks: ranksOf(buff) };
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
  if (Array.isArray(value)) return Object.freeze(Array.from(value, frozenCopy));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, each]) => [key, frozenCopy(each)]);
  return Object.freeze(Object.fromEntries(entries));
}

/** `said` is what `with` or a save said, and `fromFile` what the rulebook says, if it has the buff. */
export function buffEntry(
  id: string,
  said: BuffOptions,
  fromFile: FullBuff | undefined,
  compiled: CompiledBuff,
): Entry<CopyInfo> {
  const merged = { ...fromFile, ...said } as FullBuff & BuffOptions;
  const { ranks } = compiled;
  const { turns, ...basics } = checkBasics(id, { maxStacks: ranks, ...merged });
  const fault = ranks && ranksFault(merged);
  if (fault) throw new RangeError(fault);
  const { label, maxStacks } = basics;
  const { turns: ownTurns, ...options } = said;
  const slot = merged.slot === undefined ? undefined : nonBlank('slot', merged.slot);
  const source = said.source === undefined ? undefined : sourceOf(said.source);
  const show: BuffInfo['show'] = (left) => {
    const forever = left === undefined && fromFile?.turns !== undefined;
    return showBuff({ ...merged, ...basics, turns: left, options, ...(forever && { forever }) });
  };
  const isNew = fromFile ? false : ranks !== undefined || merged.meta !== undefined;
  const info = {
    id,
    label,
    maxStacks,
    extras: checkExtras(merged),
    slot,
    source,
    hasOwnTurns: fromFile !== undefined && ownTurns !== undefined,
    needsVersion4: isNew || source !== undefined || said.given !== undefined,
    show,
    compiled,
    fromFile,
    options,
    key: fromFile && JSON.stringify([id, label, ranks && source, said.given]),
  };
  // Frozen, so that a store which holds an actor does not wrap it in a Proxy.
  return { info: Object.freeze(info), turns };
}

/** Whether `with`, given these options and this one's id, would make the same copy of a file's buff. */
export function isSameCopy(info: Info, options: BuffOptions = NO_OPTIONS): info is CopyInfo {
  const copy = info as Partial<CopyInfo>;
  if (!copy.fromFile || !isRecord(options)) return false;
  const hasOwnTurns = options.turns !== undefined;
  return copy.hasOwnTurns === hasOwnTurns && isAlike(copy.options, options, Number(hasOwnTurns));
}

const NO_OPTIONS = {};

/** Deep equality, where `given` has so many `extra` keys. */
function isAlike(kept: unknown, given: unknown, extra = 0): boolean {
  if (kept === given) return true;
  if (typeof kept !== 'object' || typeof given !== 'object' || !kept || !given) return false;
  if (Array.isArray(kept) !== Array.isArray(given)) return false;
  for (const key in kept) {
    if (!isAlike(kept[key as never], given[key as never])) return false;
    extra += 1;
  }
  // Counted so, because `Object.keys` would make garbage every frame.
  for (const key in given) if (key !== undefined) extra -= 1;
  return extra === 0;
}

/** A buff as `chain.modifiers` shows it. */
export type ShownBuff = CreatureModifier & FullBuff & BuffOptions;

export const isBuff = (modifier: CreatureModifier): modifier is ShownBuff => modifier.type === BUFF;

interface Fields extends FullBuff {
  readonly id: string;
  /** What `with` was given, but for the turns. A save holds this, and the file has the rest. */
  readonly options: BuffOptions;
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
    const { id, turns, options, forever } = this as unknown as Fields;
    return { type: BUFF, id, ...options, ...(turns && { turns }), ...(forever && { forever }) };
  }
}
