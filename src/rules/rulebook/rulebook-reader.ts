import { isRecord, show, showAll } from '../checks.js';
import type { LinkTypes } from './built-in-link-types.js';
import { LEVEL_START, LINK_FIELDS, TOP_FIELDS } from './common-fields.js';
import { formatPath, type Path } from './faults.js';
import type { Field, Fields } from './field.js';
import { LIMITS, VERSION } from './rulebook.js';
import { ValueReader, type Entries } from './value-reader.js';

/** Reads one rulebook into its canonical form: keys in a fixed order, and defaults filled in. */
export class RulebookReader extends ValueReader {
  readonly #types: LinkTypes;
  #links = 0;
  #depth = 0;

  constructor(types: LinkTypes) {
    super();
    this.#types = types;
  }

  rulebook(given: unknown): Entries | undefined {
    if (!isRecord(given)) {
      return this.fault(
        [],
        `A rulebook is an object with "version" and "chain", not ${show(given)}.`,
      );
    }
    const version = this.#version(given.version);
    // A newer format may have keys and types that would look like mistakes here.
    if (version > VERSION) {
      const message = `Version ${version} was made by a newer release of xp-chain. Upgrade to read it.`;
      return this.fault(['version'], message);
    }
    this.onlyKeys(given, [], 'key', ['version', 'levels', ...Object.keys(TOP_FIELDS)]);
    const { $schema, chain, ...settings } = this.#fields(given, [], TOP_FIELDS);
    const levels = given.levels === undefined ? undefined : this.#levels(given.levels);
    return withoutGaps({ $schema, version, ...settings, levels, chain });
  }

  #version(given: unknown): number {
    if (given === undefined) this.fault([], `Missing: add "version": ${VERSION}.`);
    else return Number(this.scalar(given, ['version'], { kind: 'whole', min: 1 }));
    return VERSION;
  }

  #levels(given: unknown): unknown[] | undefined {
    if (!Array.isArray(given))
      return this.mismatch(['levels'], 'a list of rising XP totals', given);
    let before = 0;
    return Array.from(given, (entry: unknown, index) => {
      const start = this.scalar(entry, ['levels', index], LEVEL_START);
      if (typeof start !== 'number') return start;
      if (start <= before) {
        this.fault(['levels', index], `Levels must rise: ${start} must be above ${before}.`);
      }
      return (before = start);
    });
  }

  #fields(given: Entries, path: Path, fields: Fields): Entries {
    const entries = Object.entries(fields).map(([name, field]): [string, unknown] => {
      const value = given[name] === undefined ? field.default : given[name];
      const blank = field.kind === 'text' && typeof value === 'string' && value.trim() === '';
      const absent = field.optional && (value === undefined || blank);
      return [name, absent ? undefined : this.#field(value, [...path, name], field)];
    });
    return withoutGaps(Object.fromEntries(entries));
  }

  #field(given: unknown, path: Path, field: Field): unknown {
    if (field.kind === 'chain') return this.#chain(given, path);
    if (field.kind === 'conditions') return this.conditions(given, path);
    return this.scalar(given, path, field);
  }

  #chain(given: unknown, path: Path): unknown[] | undefined {
    if (!Array.isArray(given)) return this.mismatch(path, 'a list of links', given);
    if (this.#depth > LIMITS.groupDepth) return this.fault(path, TOO_DEEP);
    if (this.#links > LIMITS.links) return undefined;
    this.#links += given.length;
    if (this.#links > LIMITS.links) {
      return this.fault(
        path,
        'Too many links: a rulebook holds at most 1,000, those in groups too.',
      );
    }
    this.#depth += 1;
    const links = Array.from(given, (link: unknown, index) => this.#link(link, [...path, index]));
    this.#depth -= 1;
    this.#uniqueIds(links, path);
    return links;
  }

  #link(given: unknown, path: Path): Entries | undefined {
    if (!isRecord(given)) {
      return this.fault(
        path,
        `Expected a link such as { "type": "casino" }, but found ${show(given)}.`,
      );
    }
    const type = this.scalar(given.type, [...path, 'type'], {
      kind: 'choice',
      of: [...this.#types.keys()],
    });
    const { fields, exactlyOneOf } = this.#types.get(type as string) ?? { fields: undefined };
    // Without a type, only a key that no type has is surely wrong.
    const candidates = fields ? [fields] : Array.from(this.#types.values(), (each) => each.fields);
    const valid = new Set(['type', ...[LINK_FIELDS, ...candidates].flatMap(Object.keys)]);
    this.onlyKeys(given, path, 'key', [...valid]);

    const link = this.#fields(given, path, { ...LINK_FIELDS, ...fields });
    if (exactlyOneOf) this.#exactlyOne(given, path, exactlyOneOf);
    return { type, id: type, ...link };
  }

  #exactlyOne(given: Entries, path: Path, names: readonly string[]): void {
    const [first, second] = names.filter((name) => given[name] !== undefined);
    if (first === undefined) this.fault(path, `Missing: add one of ${showAll(names)}.`);
    if (second !== undefined) {
      this.fault([...path, second], `Give ${show(first)} or ${show(second)}, not both.`, true);
    }
  }

  #uniqueIds(links: readonly (Entries | undefined)[], path: Path): void {
    const ids = links.map((link) => link?.id);
    ids.forEach((id, index) => {
      const first = ids.indexOf(id);
      if (id === undefined || first === index) return;
      this.fault(
        [...path, index, 'id'],
        `The id ${show(id)} is already taken by ${formatPath([...path, first])}. Give this link its own "id".`,
      );
    });
  }
}

export const TOO_DEEP = `Nested too deeply: groups go at most ${LIMITS.groupDepth} deep.`;

function withoutGaps(entries: Entries): Entries {
  return Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined));
}
