import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { builtInLinkTypes, facts, type Field, type LinkType } from '../src/rules/index.js';
import {
  BOUND,
  LEVEL_START,
  LINK_FIELDS,
  TOP_FIELDS,
} from '../src/rules/rulebook/common-fields.js';
import type { Fields } from '../src/rules/rulebook/field.js';
import { LIMITS, VERSION } from '../src/rules/rulebook/rulebook.js';
import { scalarOf } from '../src/rules/rulebook/scalar.js';

/** The JSON Schema of a rulebook, from the same field definitions that the reader checks. */
export function rulebookJsonSchema(): JsonSchema {
  const bound = scalarOf(BOUND).schema;
  const range = v.union([
    bound,
    v.strictObject({ min: v.optional(bound), max: v.optional(bound) }),
  ]);
  const conditions = v.strictObject(
    Object.fromEntries(
      Object.entries(facts).map(([fact, { label }]) => [
        fact,
        v.optional(described(fact === 'won' ? v.boolean() : range, label)),
      ]),
    ),
  );
  const chain: v.GenericSchema = v.pipe(v.array(v.lazy(() => link)), v.maxLength(LIMITS.links));

  function entry(field: Field): v.GenericSchema {
    const plain =
      field.kind === 'chain'
        ? chain
        : field.kind === 'conditions'
          ? conditions
          : scalarOf(field).schema;
    const schema = described(plain, field.description);
    return field.optional || field.default !== undefined
      ? v.optional(schema, field.default)
      : schema;
  }

  function entries(fields: Fields): v.ObjectEntries {
    return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, entry(field)]));
  }

  function linkOf({ type, summary }: LinkType, fields: Fields): v.GenericSchema {
    const name = described(v.literal(type), summary);
    return v.strictObject({ type: name, ...entries({ ...LINK_FIELDS, ...fields }) });
  }

  const link = v.union(
    builtInLinkTypes.flatMap((type) => fieldSets(type).map((fields) => linkOf(type, fields))),
  );
  const levels = v.array(scalarOf(LEVEL_START).schema);
  const rulebook = v.strictObject({
    version: v.literal(VERSION),
    levels: v.optional(described(levels, 'The rising XP totals at which level 2, 3, … begin.')),
    ...entries(TOP_FIELDS),
  });
  return {
    title: 'xp-chain rulebook',
    ...toJsonSchema(rulebook, { definitions: { link, range } }),
  };
}

/** A type that takes exactly one of some fields is one object for each of them. */
function fieldSets({ fields, exactlyOneOf }: LinkType): Fields[] {
  if (!exactlyOneOf) return [fields];
  return exactlyOneOf.map((chosen) =>
    Object.fromEntries(
      Object.entries(fields)
        .filter(([name]) => name === chosen || !exactlyOneOf.includes(name))
        .map(([name, field]) => [name, name === chosen ? { ...field, optional: false } : field]),
    ),
  );
}

function described(schema: v.GenericSchema, text: string | undefined): v.GenericSchema {
  return text ? v.pipe(schema, v.description(text)) : schema;
}
