import { isRecord, messageOf, show, showAll } from '../../checks.js';
import { MAX_DIAGNOSTICS, type Path } from '../../diagnostic.js';
import { feedFault } from '../../modifiers/buffs/buff.js';
import { COMBINES, poolOf, ranksFault } from '../../modifiers/buffs/definitions.js';
import type { FullBuff, Stat, StatStep } from '../../modifiers/buffs/definitions.js';
import { statCompiler } from '../../modifiers/buffs/formulas.js';
import type { StatCompiler, StatFormula } from '../../modifiers/buffs/formulas.js';
import { inOrder, StatCircle } from '../../modifiers/buffs/order.js';
import { reserved, wordFault } from '../../scope/own-facts.js';
import { AMOUNT, BUFF_FIELDS, POOL_FIELDS, STAT_FIELDS, TEXT } from '../fields.js';
import { LIMITS } from '../rulebook.js';
import { readBuffExamples } from './example-reader.js';
import { isFormula } from './scalar.js';
import { keysIn, withoutGaps, type Entries, type ValueReader } from './value-reader.js';

export const STAT_SECTIONS = ['stats', 'buffs', 'buffExamples'];

/** Reads `stats`, `buffs` and `buffExamples`, once the scope is known. */
export function readStatSections(reader: ValueReader, given: Entries): Entries {
  if (STAT_SECTIONS.every((key) => given[key] === undefined)) return {};
  const own = new StatsReader(reader, keysIn(given.stats));
  const stats = own.stats(given);
  const buffs = own.buffs(given);
  own.noCircle();
  return { stats, buffs, buffExamples: readBuffExamples(reader, given) };
}

class StatsReader {
  readonly #reader: ValueReader;
  readonly #names: readonly string[];
  readonly #compile: StatCompiler;
  readonly #sound: Record<string, Stat> = {};
  /** For each stat, the formulas on which it may depend. */
  readonly #formulas = new Map<string, StatFormula[]>();
  readonly #paths = new Map<StatFormula, Path>();
  /** How each slot and tag was first written. */
  readonly #spellings = new Map<string, string>();

  constructor(reader: ValueReader, names: readonly string[]) {
    this.#reader = reader;
    this.#names = names.filter((name) => !statNameFault(name));
    for (const name of this.#names) this.#formulas.set(name, []);
    this.#compile = statCompiler(reader.scope, this.#names);
  }

  stats(top: Entries): Entries | undefined {
    const read = (given: unknown, path: Path, name: string): unknown =>
      this.#stat(name, given, path);
    const stats = this.#reader.section(top, 'stats', statNameFault, read);
    Object.assign(this.#sound, stats);
    return stats;
  }

  buffs(top: Entries): Entries | undefined {
    return this.#reader.section(top, 'buffs', buffNameFault, (buff, path) =>
      this.#buff(buff, path),
    );
  }

  noCircle(): void {
    try {
      inOrder(this.#formulas);
    } catch (error) {
      if (!(error instanceof StatCircle)) throw error;
      this.#reader.error(this.#paths.get(error.formula) as Path, error.diagnostic);
    }
  }

  #stat(name: string, given: unknown, path: Path): Entries | undefined {
    const reader = this.#reader;
    if (!isRecord(given)) return reader.mismatch(path, 'a stat such as {} or { "max": 20 }', given);
    reader.onlyKeys(given, path, 'key', [...Object.keys(STAT_FIELDS), 'derived', 'steps', 'meta']);
    const limits: Stat = reader.fields(given, path, STAT_FIELDS);
    const { min = 0, max = Infinity } = limits;
    if (min > max) {
      const least = limits.min === undefined ? 'the default min of 0' : `min ${min}`;
      reader.error([...path, 'max'], `max ${max} is below ${least}. Give a lower "min".`);
    }
    const { derived, steps } = given;
    return withoutGaps({
      ...limits,
      derived:
        derived === undefined ? undefined : this.#amount([name], derived, [...path, 'derived']),
      steps: steps === undefined ? undefined : this.#steps(name, steps, [...path, 'steps']),
      meta: readMeta(reader, given.meta, [...path, 'meta']),
    });
  }

  #steps(stat: string, given: unknown, path: Path): unknown {
    const read = (step: unknown, at: Path): unknown => this.#step(stat, step, at);
    return this.#reader.list(
      given,
      path,
      `a list of up to ${LIMITS.steps} steps`,
      read,
      LIMITS.steps,
    );
  }

  #step(stat: string, given: unknown, path: Path): unknown {
    const reader = this.#reader;
    if (!isRecord(given)) {
      return reader.mismatch(path, 'a step such as { "sum": "add", "to": "value + add" }', given);
    }
    const named = reader.unlessErrors(() => {
      reader.onlyKeys(given, path, 'key', [...COMBINES, 'to']);
      const ways = COMBINES.filter((way) => given[way] !== undefined);
      const [way, second] = ways;
      if (!way) return {};
      if (second) reader.error([...path, second], `Give only one of ${showAll(ways)}.`, true);
      const pool = reader.scalar(given[way], [...path, way], POOL_FIELDS[way]);
      const fault = typeof pool === 'string' && wordFault(pool, ['value', 'base']);
      if (fault) reader.badName([...path, way], pool, fault, false);
      return { [way]: pool };
    });
    if (!named) return undefined;
    const step = { pool: poolOf(named as StatStep)?.pool };
    return { ...named, to: this.#amount([stat], given.to, [...path, 'to'], step) };
  }

  #buff(given: unknown, path: Path): unknown {
    const reader = this.#reader;
    if (!isRecord(given))
      return reader.mismatch(path, `a buff such as { "stats": ${FEEDS} }`, given);
    reader.onlyKeys(given, path, 'key', [
      ...Object.keys(BUFF_FIELDS),
      'tags',
      'when',
      'stats',
      'meta',
    ]);
    const fields = reader.fields(given, path, BUFF_FIELDS);
    if ((fields.turns as number) <= 0) {
      reader.error(
        [...path, 'turns'],
        'turns must be above 0. For a permanent buff, leave it out.',
      );
    }
    this.#spelt('slot', fields.slot, [...path, 'slot']);
    const { tags, when, stats } = given;
    const fed = keysIn(stats);
    const buff = withoutGaps({
      ...fields,
      tags: tags === undefined ? undefined : this.#tags(tags, [...path, 'tags']),
      when: when === undefined ? undefined : this.#when(fed, when, [...path, 'when']),
      stats: reader.unlessErrors(() => this.#feeds(stats, [...path, 'stats'])),
      meta: readMeta(reader, given.meta, [...path, 'meta']),
    });
    const message = buff.stats ? ranksFault(buff as unknown as FullBuff) : undefined;
    if (!message) return buff;
    return reader.error([...path, fields.maxStacks ? 'maxStacks' : 'stats'], {
      code: 'conflict',
      message,
    });
  }

  #tags(given: unknown, path: Path): unknown {
    return this.#reader.list(given, path, 'a list such as ["curse"]', (tag, at) =>
      this.#spelt('tag', this.#reader.scalar(tag, at, TEXT), at),
    );
  }

  /** Slots and tags are declared nowhere, so a slip makes a new one: two weapons are then worn at once. */
  #spelt(noun: 'slot' | 'tag', name: unknown, path: Path): unknown {
    if (typeof name !== 'string') return name;
    const key = `${noun} ${name.normalize().trim().toLowerCase()}`;
    const first = this.#spellings.get(key) ?? name;
    this.#spellings.set(key, first);
    if (first !== name) {
      const message = `${show(name)} and ${show(first)} are two different ${noun}s. If they are one, spell them alike.`;
      this.#reader.warn(path, { code: 'two-spellings', message, parts: { name, first } });
    }
    return name;
  }

  #when(fed: readonly string[], given: unknown, path: Path): unknown {
    return typeof given === 'string' && given.trim() !== ''
      ? this.#formula(fed, given, path)
      : this.#reader.mismatch(path, 'a formula such as "health < 30"', given);
  }

  #feeds(given: unknown, path: Path): unknown {
    if (!isRecord(given)) return this.#reader.mismatch(path, `amounts such as ${FEEDS}`, given);
    const feeds = Object.entries(given).map(([stat, pools]) => [
      stat,
      this.#isFed(stat, undefined, [...path, stat]) && this.#pools(stat, pools, [...path, stat]),
    ]);
    return Object.fromEntries(feeds);
  }

  #pools(stat: string, given: unknown, path: Path): unknown {
    if (!isRecord(given)) {
      return this.#reader.mismatch(path, 'amounts by pool, such as { "add": 5 }', given);
    }
    const amounts = Object.entries(given).map(([pool, amount]) => [
      pool,
      this.#isFed(stat, pool, [...path, pool]) && this.#ranks(stat, amount, [...path, pool]),
    ]);
    return Object.fromEntries(amounts);
  }

  #ranks(stat: string, given: unknown, path: Path): unknown {
    const read = (amount: unknown, at: Path): unknown => this.#amount([stat], amount, at);
    if (!Array.isArray(given)) return read(given, path);
    const expected = `a list of 1 to ${LIMITS.ranks} ranks, such as [5, 8, 12]`;
    if (given.length === 0) return this.#reader.mismatch(path, expected, given);
    return this.#reader.list(given, path, expected, read, LIMITS.ranks);
  }

  /** Whether a buff may feed it. A stat that has a fault of its own is passed over. */
  #isFed(stat: string, pool: string | undefined, path: Path): boolean {
    if (this.#names.includes(stat) && !Object.hasOwn(this.#sound, stat)) return false;
    if (this.#reader.errors.length >= MAX_DIAGNOSTICS) return false;
    const fault = feedFault(this.#sound, stat, pool);
    if (fault) this.#reader.error(path, fault, true);
    return !fault;
  }

  #amount(fed: readonly string[], given: unknown, path: Path, step?: Step): unknown {
    return isFormula(given, AMOUNT)
      ? this.#formula(fed, given, path, step)
      : this.#reader.scalar(given, path, AMOUNT);
  }

  /** A formula on which the stats in `fed` depend. */
  #formula(fed: readonly string[], source: string, path: Path, step?: Step): string {
    const compiled = this.#reader.attempt(source, path, () => this.#compile(source, step));
    if (!compiled?.formula) return source;
    const { formula } = compiled;
    this.#reader.formulas.push({ path, formula, isCondition: path.at(-1) === 'when' });
    this.#paths.set(compiled, path);
    for (const stat of fed) this.#formulas.get(stat)?.push(compiled);
    return source;
  }
}

type Step = Parameters<StatCompiler>[1];

const FEEDS = '{ "attack": { "add": 5 } }';

/** A copy of any JSON. A rulebook that is given as a value may hold what JSON cannot. */
function readMeta(reader: ValueReader, given: unknown, path: Path): unknown {
  const copy = (value: unknown, depth: number): unknown => {
    if (depth > LIMITS.metaDepth) throw new RangeError(`is over ${LIMITS.metaDepth} deep`);
    if (Array.isArray(value)) return Array.from(value, (item) => copy(item, depth + 1));
    if (Object.prototype.toString.call(value) === '[object Object]') {
      const entries = Object.entries(withoutGaps(value as Entries));
      return Object.fromEntries(entries.map(([key, each]) => [key, copy(each, depth + 1)]));
    }
    if (value === null || ['string', 'boolean'].includes(typeof value)) return value;
    if (Number.isFinite(value)) return (value as number) + 0;
    throw new TypeError(`holds ${show(value)}`);
  };
  try {
    return given === undefined ? undefined : copy(given, 0);
  } catch (error) {
    return reader.error(path, `Expected plain JSON, but this ${messageOf(error)}.`);
  }
}

function statNameFault(name: string): string | undefined {
  if (name.trim() === '') return "A stat's name cannot be blank.";
  return name === 'level' || name in {} ? reserved(name) : undefined;
}

function buffNameFault(name: string): string | undefined {
  return name.trim() === '' ? "A buff's name cannot be blank." : undefined;
}
