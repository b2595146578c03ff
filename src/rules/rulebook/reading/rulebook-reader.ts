import { isRecord, show } from '../../checks.js';
import { formatPath, type Path } from '../../diagnostic.js';
import { numberOf } from '../../formula/real.js';
import type { LinkTypes } from '../built-in-link-types.js';
import { CHANCE, LINK_FIELDS, TOP_FIELDS, type Field, type ScalarField } from '../fields.js';
import { LIMITS, VERSION } from '../rulebook.js';
import { readConditions } from './condition-reader.js';
import { readExamples } from './example-reader.js';
import { isFormula } from './scalar.js';
import { readScope } from './scope-reader.js';
import { readStatSections, STAT_SECTIONS } from './stats-reader.js';
import { readTypicalFight } from './typical-reader.js';
import { keysIn, ValueReader, withoutGaps, type Entries } from './value-reader.js';

const SECTIONS = [
  'levels',
  'facts',
  'tables',
  'values',
  'curve',
  'examples',
  'typicalFight',
  ...STAT_SECTIONS,
];

const { names, buffs } = LIMITS;
const MOST_NAMES = { facts: names, tables: names, values: names, stats: names, buffs };

/** Reads one rulebook into its canonical form: keys in a fixed order, and defaults filled in. */
export class RulebookReader extends ValueReader {
  readonly #types: LinkTypes;
  readonly #typeField: ScalarField;
  #links = 0;
  #depth = 0;

  constructor(types: LinkTypes) {
    super();
    this.#types = types;
    this.#typeField = { kind: 'choice', of: [...types.keys()] };
  }

  /** What it gives means nothing if there are `errors`. */
  rulebook(given: unknown): Entries | undefined {
    if (!isRecord(given)) {
      return this.error(
        [],
        `A rulebook is an object with "version" and "chain", not ${show(given)}.`,
      );
    }
    const version = this.#version(given.version);
    // A newer format may have keys and types that would look like mistakes here.
    if (version > VERSION) {
      const message = `Version ${version} was made by a newer release of xp-chain. Upgrade to read it.`;
      return this.error(['version'], message);
    }
    this.onlyKeys(given, [], 'key', ['version', ...Object.keys(TOP_FIELDS), ...SECTIONS]);
    // Without such a section, all that names its entries would be an error too, and hide the cause.
    const overfull = Object.entries(MOST_NAMES).filter(
      ([key, most]) => keysIn(given[key]).length > most,
    );
    for (const [key, most] of overfull) {
      const message = `Too many ${key}: a rulebook holds at most ${most}.`;
      this.error([key], { code: 'limit', message });
    }
    if (overfull.length > 0) return undefined;
    const scope = readScope(this, given);
    const { $schema, chain, ...settings } = this.fields(
      given.stats !== undefined && given.chain === undefined ? { ...given, chain: [] } : given,
      [],
      TOP_FIELDS,
    );
    const { examples, typicalFight } = given;
    return withoutGaps({
      ...{ $schema, version, ...settings, ...scope, chain },
      examples: examples === undefined ? undefined : readExamples(this, examples),
      typicalFight: typicalFight === undefined ? undefined : readTypicalFight(this, typicalFight),
      ...readStatSections(this, given),
    });
  }

  #version(given: unknown): number {
    if (given === undefined) this.error([], `Missing: add "version": ${VERSION}.`);
    else return Number(this.scalar(given, ['version'], { kind: 'whole', min: 1 }));
    return VERSION;
  }

  override field(given: unknown, path: Path, field: Field): unknown {
    if (field.kind === 'chain') return this.#chain(given, path);
    const isObject = field.kind === 'conditions' && !isFormula(given, field);
    return isObject ? readConditions(this, given, path) : super.field(given, path, field);
  }

  #chain(given: unknown, path: Path): unknown[] | undefined {
    if (!Array.isArray(given)) return this.mismatch(path, 'a list of links', given);
    if (this.#depth > LIMITS.groupDepth) return this.error(path, TOO_DEEP);
    if (this.#links > LIMITS.links) return undefined;
    this.#links += given.length;
    if (this.#links > LIMITS.links) {
      return this.error(path, {
        code: 'limit',
        message: 'Too many links: a rulebook holds at most 1,000, those in groups too.',
      });
    }
    this.#depth += 1;
    const links = Array.from(given, (link: unknown, index) => this.#link(link, [...path, index]));
    this.#depth -= 1;
    this.#uniqueIds(links, path);
    return links;
  }

  #link(given: unknown, path: Path): Entries | undefined {
    if (!isRecord(given)) {
      return this.error(
        path,
        `Expected a link such as { "type": "casino" }, but found ${show(given)}.`,
      );
    }
    const type = this.scalar(given.type, [...path, 'type'], this.#typeField);
    const { fields, exactlyOneOf } = this.#types.get(type as string) ?? { fields: undefined };
    // Without a type, only a key that no type has is surely wrong.
    const candidates = fields ? [fields] : Array.from(this.#types.values(), (each) => each.fields);
    const valid = new Set(['type', ...[LINK_FIELDS, ...candidates].flatMap(Object.keys)]);
    this.onlyKeys(given, path, 'key', [...valid]);

    const link = this.fields(given, path, { ...LINK_FIELDS, ...fields });
    if (exactlyOneOf) this.exactlyOne(given, path, exactlyOneOf);
    if (fields?.chance === CHANCE) this.#warnOfChance(link.chance, [...path, 'chance']);
    return { type, id: type, ...link };
  }

  #warnOfChance(chance: unknown, path: Path): void {
    const last = this.formulas.findLast(({ path }) => path.at(-1) === 'chance')?.formula;
    const fixed = typeof chance === 'string' && last?.source === chance ? last.fixed : undefined;
    const percent = fixed === undefined ? Number(chance) : numberOf(fixed);
    if (!(percent > 0 && percent < 0.01)) return;
    const meant = Number((100 * percent).toPrecision(12));
    const message = `This never comes up: a chance is a percent, and the least is 0.01. For ${meant}%, write ${meant}.`;
    this.warn(path, { code: 'tiny-chance', message, parts: { percent } });
  }

  #uniqueIds(links: readonly (Entries | undefined)[], path: Path): void {
    const ids = links.map((link) => link?.id);
    ids.forEach((id, index) => {
      const first = ids.indexOf(id);
      if (id === undefined || first === index) return;
      this.error([...path, index, 'id'], {
        code: 'duplicate',
        message: `The id ${show(id)} is already taken by ${formatPath([...path, first])}. Give this link its own "id".`,
        parts: { name: id as string },
      });
    });
  }
}

export const TOO_DEEP = {
  code: 'limit',
  message: `Nested too deeply: groups go at most ${LIMITS.groupDepth} deep.`,
} as const;
