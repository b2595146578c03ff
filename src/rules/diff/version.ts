import type { Node } from '../formula/parse.js';
import { parse } from '../formula/parse.js';
import { fromDecimal } from '../formula/real.js';
import { linkTypesOf, type LinkTypes } from '../rulebook/built-in-link-types.js';
import type { RulebookOptions } from '../rulebook/link-type.js';
import { checkRulebook } from '../rulebook/reading/check.js';
import type { Path } from '../rulebook/reading/faults.js';
import type { AnyLink, Rulebook, RulebookDraft } from '../rulebook/rulebook.js';

export interface Version {
  readonly rulebook: Rulebook<AnyLink> & { values?: Record<string, number | string> };
  readonly types: LinkTypes;
  readonly treeAt: (path: Path) => Node | undefined;
}

export function versionOf(draft: RulebookDraft, options: RulebookOptions): Version {
  const rulebook = checkRulebook(draft, options);
  const treeAt = (path: Path): Node | undefined => {
    const value = path.reduce<unknown>(
      (at, key) => (at as Record<string, unknown>)?.[key],
      rulebook,
    );
    const may =
      ['to', 'when', 'xp', 'percent', 'chance', 'toNext', 'total'].includes(String(path.at(-1))) ||
      path[0] === 'typicalFight';
    return may && typeof value === 'string' ? parse(value) : undefined;
  };
  return { rulebook, types: linkTypesOf(options), treeAt };
}

export function formulaKey({ kind, value, operands }: Node): string {
  const head =
    kind === 'number' ? String(fromDecimal(value)) : kind === 'text' ? `'${value}'` : value;
  return operands.length ? `${head}(${operands.map(formulaKey).join()})` : head;
}

import { vocabularyOf, type Situation } from '../scope/scope.js';
import { callableOf, type Vocabulary } from '../formula/vocabulary.js';
import type { Callable } from '../formula/functions.js';
import type { Real } from '../formula/real.js';
export function vocabularyFor({ rulebook }: Version): Vocabulary<Situation> {
  return vocabularyOf(rulebook, 'total');
}
export function calledBy(
  node: Node,
  vocabulary: Vocabulary<Situation>,
): [string, Callable<Situation>] {
  const callable = callableOf(node, vocabulary);
  const name = [...vocabulary.functions].find(([, it]) => it === callable)?.[0];
  return [name ?? node.value.toLowerCase(), callable];
}
export function approximate(real: Real): number {
  return Number(real);
}
