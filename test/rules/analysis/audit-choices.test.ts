import fc from 'fast-check';
import { expect, it } from 'vitest';
import { audit, buildChain, fightOf } from '../../../src/rules/index.js';
import { auditNaming } from '../../../src/rules/internal.js';

const listOf = (length: number, prefix: string) => Array.from({ length }, (_, i) => prefix + i);
const each = <Value>(names: string[], value: Value) =>
  Object.fromEntries(names.map((name) => [name, value]));

function chainOf(names: string[], of: string[], whens: object[]) {
  return buildChain({
    version: 1,
    facts: each(names, { kind: 'choice', of }),
    chain: whens.map((when, index) => ({ type: 'bonus', id: `b${index}`, when, xp: index + 1 })),
  });
}

it.each([
  [5, 10],
  [40, 60],
])('audits links with %i lists of %i choices', (lists, choices) => {
  const [names, of] = [listOf(lists, 'fact'), listOf(choices + 2, 'c')];
  const [most, fewer] = [each(names, of.slice(2)), each(names, of.slice(3))];
  expect(audit(chainOf(names, of, [most]))).toEqual([]);
  expect(audit(chainOf(names, of, [fewer, most, {}]))).toEqual([]);
  expect(audit(chainOf(names, of, [most, fewer]))).toMatchObject([{ id: 'b1', by: ['b0'] }]);
});

it('finds just the links that no pick of the choices reaches', () => {
  const [names, of] = [listOf(3, 'fact'), listOf(3, 'c')];
  const when = fc.record(each(names, fc.subarray(of, { minLength: 1 })), { requiredKeys: [] });
  const picks = of.flatMap((fact0) =>
    of.flatMap((fact1) => of.map((fact2) => fightOf({ fact0, fact1, fact2 }))),
  );
  let dead = 0;
  fc.assert(
    fc.property(fc.array(when, { minLength: 3, maxLength: 9 }), (whens) => {
      const chain = chainOf(names, of, whens);
      const paying = picks.map((battle) => `b${chain.handle(...battle) - 1}`);
      const never = chain.handlers.map(({ id }) => id).filter((id) => !paying.includes(id));
      expect(audit(chain).map(({ id }) => id)).toEqual(never);
      dead += never.length;
    }),
    { numRuns: 100 },
  );
  expect(dead).toBeGreaterThan(30);
});

it('can word its findings with other names for the links', () => {
  const inner = { type: 'bonus', id: 'a', xp: 1 };
  const chain = buildChain({
    version: 1,
    chain: [{ type: 'group', id: 'g', chain: [inner, { ...inner, id: 'b' }] }],
  });
  expect(auditNaming(chain, (path) => `<${path.join('/')}>`)[0]?.message).toBe(
    '<g/b> can never pay: <g/a> takes every fight first. Move it up.',
  );
});
