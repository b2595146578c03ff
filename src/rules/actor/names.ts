import { nonBlank, record, show } from '../checks.js';
import { FACT_NAMES, isBuiltIn, type FactValue, type FactValues } from '../data/fight.js';
import type { Info } from '../modifiers/entry.js';
import { finite } from '../modifiers/options.js';
import type { AnyLink, FullRulebook } from '../rulebook/rulebook.js';
import { checkValue, type FactDeclaration } from '../scope/own-facts.js';
import { unknownName } from '../unknown-name.js';

/** The names that one rulebook has, for refusing any other. */
export class NameChecker {
  readonly #stats: ReadonlySet<string>;
  readonly #facts: ReadonlyMap<string, FactDeclaration>;
  readonly #ofBuffs: Readonly<Record<Kind, ReadonlySet<string>>>;

  constructor(rulebook: FullRulebook<AnyLink>) {
    const { stat, buff, tag, slot } = namesOfRulebook(rulebook);
    this.#stats = new Set(stat);
    this.#facts = new Map(Object.entries(rulebook.facts ?? {}));
    this.#ofBuffs = { buff: new Set(buff), tag: new Set(tag), slot: new Set(slot) };
  }

  isStat(name: string): boolean {
    return this.#stats.has(name);
  }

  /** One of a creature's own stats or facts. Where both have the name, it is the stat. */
  checkOwn(name: string, value: unknown): FactValue {
    this.checkOwnName(name);
    if (this.isStat(name)) return finite(`The stat ${show(name)}`, value);
    return checkValue(name, this.#facts.get(name) as FactDeclaration, value);
  }

  checkOwnName(name: string): void {
    if (this.isStat(name) || this.#facts.has(name)) return;
    if (isBuiltIn(name)) throw new RangeError(`${name} belongs to one fight. Give it to earn().`);
    throw unknown('stat or fact', name, [...this.#stats, ...this.#facts.keys(), 'level', 'xp']);
  }

  /** The built-in facts are checked when the fight's result is made. */
  checkFight(fight: FactValues): void {
    for (const name of Object.keys(record('The facts of a fight', fight))) {
      const declared = this.#facts.get(name);
      if (declared) {
        if (fight[name] !== undefined) checkValue(name, declared, fight[name]);
      } else if (name === 'level') {
        throw new RangeError(
          "A fight is paid at the actor's level. For the enemy's, give enemyLevel.",
        );
      } else if (!isBuiltIn(name)) {
        const builtIn = FACT_NAMES.filter((fact) => fact !== 'level');
        throw unknown('fact', name, [...builtIn, ...this.#facts.keys()]);
      }
    }
  }

  /** A name is also good if something that is `on` has it, such as a buff written in place. */
  checkBuffName(kind: Kind, name: unknown, on: readonly Info[]): void {
    if (this.#ofBuffs[kind].has(name as string)) return;
    const own = on.flatMap((info) => NAMES_OF[kind](info));
    if (own.includes(nonBlank(`A ${kind}'s name`, name))) return;
    throw unknown(kind, name as string, [...new Set([...this.#ofBuffs[kind], ...own])]);
  }
}

type Kind = 'buff' | 'tag' | 'slot';

const NAMES_OF: Record<Kind, (info: Info) => readonly string[]> = {
  buff: ({ id }) => [id],
  tag: ({ extras }) => extras?.tags ?? [],
  slot: ({ slot }) => (slot === undefined ? [] : [slot]),
};

function unknown(noun: string, name: string, valid: readonly string[]): RangeError {
  return new RangeError(unknownName(noun, name, valid).message);
}

/** Each once, in the order of the file. */
export function namesOfRulebook({
  stats = {},
  buffs = {},
}: FullRulebook<AnyLink>): Record<Kind | 'stat', string[]> {
  const all = Object.values(buffs);
  return {
    stat: Object.keys(stats),
    buff: Object.keys(buffs),
    tag: [...new Set(all.flatMap(({ tags = [] }) => tags))],
    slot: [...new Set(all.flatMap(({ slot }) => slot ?? []))],
  };
}
