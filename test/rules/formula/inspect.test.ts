import { expect, it } from 'vitest';
import { turningPoints } from '../../../src/lab/tools/sweep/turning-points.js';
import { follow, namesIn } from '../../../src/rules/formula/inspect.js';
import { fightOf, loadedDice } from '../../../src/rules/index.js';
import { canonical } from '../../../src/rules/internal.js';
import { compileScope } from '../../../src/rules/scope/scope.js';
import { fightFormula } from '../../../src/rules/scope/situation.js';

const scope = compileScope({
  tables: { step: { 1: 1, 10: 2 } },
  values: { half: 'level / 2', late: 'half > 15' },
  levels: [100],
});
const term = (source: string) => fightFormula(source, scope, 'total').term;

it('tells spellings from formulas', () => {
  expect(canonical(term('IF(won,d6,-2.0)'))).toBe(canonical(term('won ? roll(6) : -(2)')));
  const unlike = ['d6', '2d6', 'd8', '2', '-2', '-level', 'step(2)', 'floor(2)'];
  expect(new Set(unlike.map((source) => canonical(term(source)))).size).toBe(unlike.length);
});

it('gives the names that a term rests on, through values', () => {
  expect([...namesIn(term('floor(total) + step(late) + xpAtLevel(2)'))].sort().join()).toBe(
    'half,late,level,step,total,xpAtLevel',
  );
});

it.each([
  ['late', ['level 30']],
  ['step(2 * (rounds - 1))', ['rounds 1.5', 'rounds 6']],
  ['clamp(-level * 2, -8, 0)', ['level 4', 'level 0']],
  ['level > rounds or level * level > 4 or 6 / level > level - level or floor(level) > 1', []],
])('finds where %s turns', (source, points) => {
  expect(turningPoints(term(source)).map(({ name, at }) => `${name} ${at}`)).toEqual(points);
});

it('follows a term to its value, into each value once and into no skipped branch', () => {
  const [player, fight] = fightOf({ level: 40 });
  const seen: string[] = [];
  const value = follow(
    term('(late or rounds) and not won ? baseXp : half + d6'),
    { player, fight, dice: loadedDice(3), total: 0 },
    ({ kind, name }) => kind === 'name' && seen.push(name),
  );
  expect([value, seen]).toEqual([23, ['late', 'half', 'level', 'won', 'half']]);
});
