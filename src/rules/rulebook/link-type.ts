import { nonBlank, show } from '../checks.js';
import type { Character } from '../data/character.js';
import type { FightResult } from '../data/fight-result.js';
import type { Scope } from '../scope/scope.js';
import type { Conditions } from '../xp/conditions.js';
import type { XpBonusHandler } from '../xp/handler.js';
import { LINK_FIELDS, type Field, type Fields } from './fields.js';
import type { AnyLink } from './rulebook.js';

type ValueOf<Spec extends Field> = Spec extends { readonly of: readonly (infer Choice)[] }
  ? Choice
  : {
      whole: number;
      text: string;
      boolean: boolean;
      choice: string;
      conditions: Conditions;
      chain: readonly XpBonusHandler[];
    }[Spec['kind']];

/** A link as `create` gets it: checked, defaults filled in, and any inner chain already built. */
type Checked<Specs extends Fields> = AnyLink & {
  readonly [Name in keyof Specs]:
    | ValueOf<Specs[Name]>
    | (Specs[Name] extends { readonly formula: unknown } ? string : never)
    | (Specs[Name] extends { readonly optional: true } ? undefined : never);
};

/** It has `values` too. They are not in the type, since a link may have its own field of that name. */
type LinkScope = Omit<Scope, 'values'>;

interface Definition<Specs extends Fields> {
  /** What a rulebook calls it. */
  readonly type: string;
  /** What it does, for editors. */
  readonly summary?: string;
  /** Its fields beyond `type`, `id`, `label` and `enabled`. */
  readonly fields: Specs;
  /** Optional fields of which a link must have exactly one. */
  readonly exactlyOneOf?: readonly string[];
  /** Field values that make a sensible new link in an editor. */
  readonly example?: Readonly<Record<string, unknown>>;
}

/** A kind of link that a rulebook can name. Make one with `defineLinkType`. */
export interface LinkType<
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
> extends Definition<Fields> {
  readonly create: (link: never, scope?: LinkScope) => XpBonusHandler<Player, Fight>;
}

/** How the rulebook functions learn of a game's own link types. Nothing is registered globally. */
export interface RulebookOptions<
  Player extends Character = never,
  Fight extends FightResult = never,
> {
  readonly linkTypes?: readonly LinkType<Player, Fight>[] | undefined;
}

const KINDS: readonly Field['kind'][] = [
  'whole',
  'text',
  'boolean',
  'choice',
  'conditions',
  'chain',
];

/**
 * Describes a link type of your own. `create` must give its handler the link's `id`. Its second
 * argument is the rulebook's `{ facts, tables, values, levels }`, for a built-in handler's options.
 */
export function defineLinkType<
  const Specs extends Fields,
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
>(
  definition: Definition<Specs> & {
    readonly create: (link: Checked<Specs>, scope: LinkScope) => XpBonusHandler<Player, Fight>;
  },
): LinkType<Player, Fight> {
  const type = nonBlank("A link type's name", definition.type);
  for (const [name, { kind }] of Object.entries<Field>(definition.fields)) {
    if (name === 'type' || Object.hasOwn(LINK_FIELDS, name)) {
      throw new TypeError(`${show(type)} cannot define ${show(name)}: every link has that field.`);
    }
    if (!KINDS.includes(kind)) {
      throw new TypeError(
        `The field ${show(name)} of ${show(type)} needs a kind: one of ${KINDS.join(', ')}.`,
      );
    }
  }
  return definition as LinkType<Player, Fight>;
}
