import { CAREER_FACTS, ENEMY_FACTS } from '../src/rules/data/fight.js';
import { builtInLinkTypes, facts, type Field, type LinkType } from '../src/rules/index.js';
import * as common from '../src/rules/rulebook/fields.js';
import type { Fields, ScalarField } from '../src/rules/rulebook/fields.js';
import { fieldOfFact } from '../src/rules/rulebook/reading/condition-reader.js';
import { LIMITS, VERSION } from '../src/rules/rulebook/rulebook.js';

type JsonSchema = Record<string, unknown>;
type Schemas = Record<string, JsonSchema>;

const ref = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });
const listOf = (items: JsonSchema, maxItems?: number): JsonSchema => ({
  type: 'array',
  items,
  maxItems,
});
const byName = (description: string, entry: JsonSchema, maxProperties?: number): JsonSchema => ({
  description,
  type: 'object',
  maxProperties,
  additionalProperties: entry,
});
const TEXT = scalar({ kind: 'text' });
const ANY_VALUE: JsonSchema = { anyOf: [{ type: 'number' }, { type: 'boolean' }, TEXT] };

/** The published file. VS Code reads two more keys, which a validator in strict mode would refuse. */
export function schemaFile(): string {
  const schema = { ...rulebookJsonSchema(), allowComments: true, allowTrailingCommas: true };
  return `${JSON.stringify(schema, null, 2)}\n`;
}

/** The JSON Schema of a rulebook, from the same field definitions that the reader checks. */
export function rulebookJsonSchema(): JsonSchema {
  const { BOUND, CURVE_FIELDS, EXAMPLE_FIELDS, FACE, LEVEL_START, NUMBER, TOP_FIELDS } = common;
  const table = byName(
    'Values, by the number from which each holds, or by a choice.',
    scalar(NUMBER),
    LIMITS.rows,
  );
  const example = object(EXAMPLE_FIELDS, {
    given: byFact((name) => scalar(fieldOfFact(name, {})), ANY_VALUE),
    rolls: {
      ...listOf(scalar(FACE), LIMITS.rows),
      description: 'The faces that the dice show, in order.',
    },
  });
  const toNext = {
    ...listOf(scalar(LEVEL_START), CURVE_FIELDS.maxLevel.max - 1),
    minItems: 1,
    description: 'The XP from each level to the next.',
  };
  const costs = object({ maxLevel: { ...CURVE_FIELDS.maxLevel, optional: true } }, { toNext }, [
    'toNext',
  ]);
  const typical = (name: string): JsonSchema => ({ anyOf: [scalar(fieldOfFact(name, {})), TEXT] });
  const weights = byName('How often each choice is drawn.', scalar(common.WEIGHT));
  const rulebook = object(TOP_FIELDS, {
    version: { const: VERSION },
    facts: byName("The game's own facts.", { anyOf: declarations() }, LIMITS.names),
    tables: byName('Tables for formulas to call.', { ...table, minProperties: 1 }, LIMITS.names),
    values: byName(
      'Numbers and formulas that other formulas may name.',
      entry(common.AMOUNT),
      LIMITS.names,
    ),
    levels: {
      ...listOf(scalar({ ...LEVEL_START, min: 0 })),
      description: 'The rising XP totals at which level 2, 3, … begin. A 0 before them is level 1.',
    },
    curve: {
      anyOf: [...fieldSets(CURVE_FIELDS, ['total', 'toNext']).map((each) => object(each)), costs],
    },
    examples: {
      ...listOf(example, LIMITS.examples),
      description: 'Fights, each with the XP that it must pay.',
    },
    typicalFight: {
      ...byFact(typical, { anyOf: [ANY_VALUE, weights] }),
      propertyNames: { not: { enum: CAREER_FACTS } },
      not: {
        properties: Object.fromEntries(ENEMY_FACTS.map((name) => [name, {}])),
        required: ENEMY_FACTS,
      },
      description: 'For pace: each fact as a value or a formula, or a choice by weight.',
    },
    ...statSections(),
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'xp-chain rulebook',
    ...rulebook,
    required: ['version'],
    anyOf: ['chain', 'stats'].map((key) => ({ properties: { [key]: {} }, required: [key] })),
    // A schema cannot read the declared names, but it can tell when there are none.
    if: { not: { properties: { facts: {} }, required: ['facts'] } },
    then: { properties: { chain: ref('builtInFactsOnly') } },
    definitions: {
      link: { anyOf: builtInLinkTypes.flatMap(linksOf) },
      range: range(BOUND),
      conditions: byFact((name) => (name === 'won' ? { type: 'boolean' } : ref('range')), {
        anyOf: [
          range({ ...BOUND, decimals: true }),
          { type: 'boolean' },
          TEXT,
          { ...listOf(TEXT), minItems: 1 },
        ],
      }),
      builtInFactsOnly: listOf({
        type: 'object',
        properties: {
          when: { anyOf: [TEXT, { type: 'object', propertyNames: { enum: Object.keys(facts) } }] },
          chain: ref('builtInFactsOnly'),
        },
      }),
    },
  };
}

function statSections(): Schemas {
  const amount = (description: string): JsonSchema => entry({ ...common.AMOUNT, description });
  const to = amount('The new value, from value, base and the pool by its name.');
  const steps = [{}, ...fieldSets(common.POOL_FIELDS, Object.keys(common.POOL_FIELDS))];
  const meta = {
    description: "Any JSON of the game's own, such as an icon. It is kept, and never read.",
  };
  const ranks = {
    ...listOf(amount('An amount.'), LIMITS.ranks),
    minItems: 1,
    description: 'By rank: with three copies on, the third counts in all.',
  };
  const oneStat = object(common.STAT_FIELDS, {
    meta,
    derived: amount("Added to the creature's own value, which may then be missing."),
    steps: {
      ...listOf({ anyOf: steps.map((pool) => object(pool, { to }, ['to'])) }, LIMITS.steps),
      description: 'Default: sum of add, sum of percent, each of times, each of set.',
    },
  });
  const { turns, ...buffFields } = common.BUFF_FIELDS;
  const buff: Schemas = {
    meta,
    turns: { ...entry(turns), exclusiveMinimum: 0 },
    tags: { ...listOf(TEXT), description: 'For taking off several at once.' },
    when: { ...TEXT, description: 'A formula. While it is false, the buff does nothing.' },
    stats: byName(
      'The stats that it changes.',
      byName('Its amounts, by pool.', { anyOf: [amount('An amount.'), ranks] }),
    ),
  };
  const example: Schemas = {
    given: byName("The creature's own stats, its level and its facts.", ANY_VALUE),
    buffs: {
      ...listOf(TEXT, LIMITS.buffsInAnExample),
      description: 'The buffs that are put on, in order.',
    },
    stats: { ...byName('What the stats must come to.', scalar(common.NUMBER)), minProperties: 1 },
  };
  return {
    stats: byName('How each stat is worked out.', oneStat, LIMITS.names),
    buffs: byName(
      'Potions, curses and equipment.',
      object(buffFields, buff, ['stats']),
      LIMITS.buffs,
    ),
    buffExamples: {
      ...listOf(object({ name: common.EXAMPLE_FIELDS.name }, example, ['stats']), LIMITS.examples),
      description: 'Creatures with buffs, each with the stats that it must have.',
    },
  };
}

function scalar(field: ScalarField): JsonSchema {
  if (field.kind === 'text') return { type: 'string', pattern: '\\S' };
  if (field.kind === 'boolean') return { type: 'boolean' };
  if (field.kind === 'choice') return { enum: field.of, type: 'string' };
  const { min: minimum = Number.MIN_SAFE_INTEGER, max: maximum = Number.MAX_SAFE_INTEGER } = field;
  return { type: field.decimals ? 'number' : 'integer', minimum, maximum };
}

function entry(field: Field): JsonSchema {
  const plain =
    field.kind === 'chain'
      ? listOf(ref('link'), LIMITS.links)
      : field.kind === 'conditions'
        ? ref('conditions')
        : scalar(field);
  const schema = 'formula' in field ? { anyOf: [plain, TEXT] } : plain;
  return { ...schema, description: field.description, default: field.default };
}

function object(fields: Fields, more: Schemas = {}, alsoRequired: string[] = []): JsonSchema {
  const all = Object.entries(fields);
  const needed = all.filter(([, field]) => !field.optional && field.default === undefined);
  return {
    type: 'object',
    properties: { ...more, ...Object.fromEntries(all.map(([name, it]) => [name, entry(it)])) },
    required: [...alsoRequired, ...needed.map(([name]) => name)],
    additionalProperties: false,
  };
}

function range(bound: ScalarField): JsonSchema {
  return { anyOf: [scalar(bound), object({ min: bound, max: bound })] };
}

function byFact(builtIn: (name: string) => JsonSchema, own: JsonSchema): JsonSchema {
  const known = Object.entries(facts).map(([name, { label }]): [string, JsonSchema] => [
    name,
    { ...builtIn(name), description: label },
  ]);
  return { type: 'object', properties: Object.fromEntries(known), additionalProperties: own };
}

function declarations(): JsonSchema[] {
  const { BOUND, FACT_FIELDS } = common;
  const declaration = (kind: string, fields: Fields, more: Schemas = {}): JsonSchema => {
    const keys = { kind: { const: kind }, ...more };
    return object({ ...fields, label: FACT_FIELDS.label }, keys, Object.keys(keys));
  };
  const numbers = (bound: Field): Fields => ({ min: bound, max: bound, default: bound });
  const of = { ...listOf(TEXT, LIMITS.rows), minItems: 1, uniqueItems: true };
  return [
    declaration('whole', numbers(BOUND)),
    declaration('number', numbers({ ...BOUND, decimals: true })),
    declaration('boolean', { default: { kind: 'boolean', optional: true } }),
    declaration('choice', { default: { kind: 'text', optional: true } }, { of }),
  ];
}

function linksOf({ type, summary, fields, exactlyOneOf }: LinkType): JsonSchema[] {
  const name = { type: { const: type, description: summary } };
  return fieldSets(fields, exactlyOneOf).map((own) =>
    object({ ...common.LINK_FIELDS, ...own }, name, ['type']),
  );
}

/** What takes exactly one of some fields is one object for each of them. */
function fieldSets(fields: Fields, exactlyOneOf: readonly string[] | undefined): Fields[] {
  if (!exactlyOneOf) return [fields];
  return exactlyOneOf.map((chosen) =>
    Object.fromEntries(
      Object.entries(fields)
        .filter(([name]) => name === chosen || !exactlyOneOf.includes(name))
        .map(([name, field]) => [name, name === chosen ? { ...field, optional: false } : field]),
    ),
  );
}
