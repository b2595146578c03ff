import { isRecord } from '../../checks.js';
import { canonical } from '../../formula/inspect.js';
import { builtInLinkTypes } from '../../rulebook/built-in-link-types.js';
import type { Field } from '../../rulebook/fields.js';
import type { LinkType } from '../../rulebook/link-type.js';
import type { AnyLink } from '../../rulebook/rulebook.js';
import { toRanges, type OwnConditions } from '../../xp/conditions.js';
import { itemsOf, meaningOf, partOf, type Part } from './parts.js';
import { conditionsTerm, type FightTerm } from './terms.js';

export interface LinkField extends Part {
  readonly name: string;
  readonly kind: Field['kind'];
  /** For conditions and formulas. */
  readonly term: FightTerm | undefined;
}

/** A link of one file, with the fields that its type defines. */
export interface LinkPart extends Part {
  readonly value: AnyLink;
  readonly fields: readonly LinkField[];
  /** Its type is the game's own, so it may do anything. */
  readonly isOwn: boolean;
}

export function linksOf(chain: Part): LinkPart[] {
  const { scope, types, termAt } = chain.version;
  return itemsOf(chain).map((part) => {
    const value = part.value as AnyLink;
    const type = types.get(value.type) as LinkType;
    const isOwn = !builtInLinkTypes.includes(type);
    const fields = Object.entries(type.fields).map(([name, { kind }]): LinkField => {
      const field = partOf(part, name);
      const term = isRecord(field.value)
        ? conditionsTerm(toRanges(field.value as OwnConditions, scope.facts), scope)
        : (termAt(field.path) as FightTerm | undefined);
      const isIdle =
        field.value === false || (kind === 'conditions' && term && canonical(term) === '#1');
      // To us, "stop": false and "when": {} are long ways of leaving the field out.
      return isIdle && !isOwn && type.fields[name]?.optional
        ? { ...field, name, kind, value: undefined, term: undefined }
        : { ...field, name, kind, term };
    });
    return { ...part, value, fields, isOwn };
  });
}

export function meaningOfField(field: LinkField): string {
  // A chance that is a formula rolls another die than a number does, which an example's rolls notice.
  const spelling = field.name === 'chance' ? typeof field.value : '';
  return spelling + (field.term ? `=${canonical(field.term)}` : meaningOf(field));
}

/** What a link does, apart from its names and its members. */
export function meaningOfLink({ value, fields }: LinkPart): string {
  const plain = fields.filter(({ kind }) => kind !== 'chain');
  return JSON.stringify([value.type, ...plain.map(meaningOfField)]);
}
