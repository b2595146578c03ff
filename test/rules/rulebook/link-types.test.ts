import { describe, expect, it } from 'vitest';
import {
  BonusHandler,
  buildChain,
  builtInLinkTypes,
  createCharacter,
  createFightResult,
  defineLinkType,
  formatRulebook,
  parseRulebook,
} from '../../../src/rules/index.js';
import { always, problemsOf } from '../support/helpers.js';

const weapon = defineLinkType({
  type: 'weapon',
  fields: {
    kind: { kind: 'choice', of: ['axe', 'bow'] },
    xp: { kind: 'whole', min: 0, max: 99, default: 7 },
    doubled: { kind: 'boolean', optional: true },
  },
  create: ({ id, xp, doubled }) => new BonusHandler({ id, xp: doubled ? xp * 2 : xp }),
});
const options = { linkTypes: [weapon] };
const inGroup = (link: object) =>
  JSON.stringify({ version: 1, chain: [{ type: 'group', chain: [link] }] });

describe("a game's own link type", () => {
  it('is read, built and formatted like ours, inside groups too', () => {
    const rulebook = parseRulebook(
      inGroup({ type: 'Weapon', kind: ' AXE', doubled: 'true' }),
      options,
    );
    expect(buildChain(rulebook, options).handle(createCharacter(), createFightResult())).toBe(14);
    expect(formatRulebook(rulebook, options)).toContain(
      '{ "type": "weapon", "kind": "axe", "xp": 7, "doubled": true }',
    );
  });

  it('has its fields checked', () => {
    const problems = problemsOf(() =>
      parseRulebook(inGroup({ type: 'weapon', kind: 'axx', xp: 100 }), options),
    );
    expect(problems).toMatchObject([
      {
        line: 1,
        path: 'chain[0].chain[0].kind',
        message: expect.stringContaining('Did you mean "axe"?'),
      },
      { path: 'chain[0].chain[0].xp', message: expect.stringContaining('from 0 to 99') },
    ]);
  });

  it('is unknown to a call that is not given it', () => {
    const text = inGroup({ type: 'weapon', kind: 'axe' });
    parseRulebook(text, options);
    expect(() => parseRulebook(text)).toThrow(/Unknown type "weapon"/);
  });

  it("may not take a built-in type's name, a common field, or an unknown kind", () => {
    const define = (fields: object) => () => defineLinkType({ ...weapon, fields } as never);
    expect(() => parseRulebook('{}', { linkTypes: [{ ...weapon, type: 'casino' }] })).toThrow(
      /already a link type called "casino"/,
    );
    expect(define({ id: { kind: 'text' } })).toThrow(/cannot define "id"/);
    expect(define({ type: { kind: 'text' } })).toThrow(/cannot define "type"/);
    expect(define({ xp: { kind: 'number' } })).toThrow(
      /"xp" of "weapon" needs a kind: one of whole/,
    );
  });

  it.each([
    [
      () => always('other', 1),
      /"own" cannot be built: create\(\) must give its handler the link's id/,
    ],
    [() => undefined as never, /What create\(\) returns must be an XpBonusHandler/],
  ])('is named when its create goes wrong (%#)', (create, message) => {
    const linkTypes = [defineLinkType({ type: 'own', fields: {}, create })];
    expect(() => buildChain({ version: 1, chain: [{ type: 'own' }] }, { linkTypes })).toThrow(
      message,
    );
  });
});

it.each(builtInLinkTypes)('the example of a $type link is valid', ({ type, example }) => {
  expect(buildChain({ version: 1, chain: [{ type, ...example }] }).handlers[0]!.id).toBe(type);
});
