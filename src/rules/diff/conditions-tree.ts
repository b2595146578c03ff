import { isRecord } from '../checks.js';
import type { Node } from '../formula/parse.js';
import type { OwnConditions } from '../xp/conditions.js';

export function leaf(kind: Node['kind'], value: string | number): Node {
  return { kind, value: String(value), offset: 0, operands: [] };
}

function operator(value: string, ...operands: Node[]): Node {
  return { kind: 'operator', value, offset: 0, operands };
}

function literal(value: number): Node {
  return value < 0 ? operator('negate', leaf('number', -value)) : leaf('number', value);
}

function series(word: 'and' | 'or', nodes: readonly Node[]): Node {
  return nodes.length > 0 ? nodes.reduce((a, b) => operator(word, a, b)) : leaf('number', 1);
}

/** A map of conditions as the formula that says the same, so that one walk serves both. */
export function conditionsTree(when: OwnConditions): Node {
  const tests = Object.entries(when).flatMap(([name, wanted]): Node[] => {
    const fact = leaf('name', name);
    if (typeof wanted === 'boolean') return [wanted ? fact : operator('not', fact)];
    if (typeof wanted === 'number') return [operator('==', fact, literal(wanted))];
    if (!isRecord(wanted)) {
      const choices = [...new Set([wanted as string | string[]].flat())].sort();
      const each = choices.map((choice) => operator('==', fact, leaf('text', choice)));
      return [series('or', each)];
    }
    const { min, max } = wanted as { min?: number; max?: number };
    if (min !== undefined && min === max) return [operator('==', fact, literal(min))];
    return [
      ...(min === undefined ? [] : [operator('>=', fact, literal(min))]),
      ...(max === undefined ? [] : [operator('<=', fact, literal(max))]),
    ];
  });
  return series('and', tests);
}
