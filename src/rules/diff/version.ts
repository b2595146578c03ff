import type { Node } from '../formula/parse.js';
import { parse } from '../formula/parse.js';
import { FUNCTIONS, type Callable } from '../formula/functions.js';
import { fromDecimal, keyOf, numberOf, type Real } from '../formula/real.js';
import { lookUp } from '../formula/table.js';
import { ownNamed, plainName, type Vocabulary } from '../formula/vocabulary.js';
import { compileScope } from '../scope/scope.js';
import { fightVocabulary, type Situation } from '../scope/situation.js';
import { linkTypesOf, type LinkTypes } from '../rulebook/built-in-link-types.js';
import type { RulebookOptions } from '../rulebook/link-type.js';
import { checkRulebook } from '../rulebook/reading/check.js';
import type { Path } from '../rulebook/reading/faults.js';
import type { AnyDraft, AnyLink, Rulebook } from '../rulebook/rulebook.js';

export interface Version {
  readonly rulebook: Rulebook<AnyLink> & { values?: Record<string, number | string> };
  readonly types: LinkTypes;
  readonly treeAt: (path: Path) => Node | undefined;
}

export function versionOf(draft: AnyDraft, options: RulebookOptions): Version {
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
    kind === 'number' ? String(keyOf(fromDecimal(value))) : kind === 'text' ? `'${value}'` : value;
  return operands.length ? `${head}(${operands.map(formulaKey).join()})` : head;
}

export function vocabularyFor({ rulebook }: Version): Vocabulary<Situation> {
  const names = fightVocabulary(compileScope(rulebook), 'total');
  return { ...names, variables: new Map([...names.variables, ...(names.locals ?? [])]) };
}

type Call = (situation: Situation, ...values: Real[]) => Real;

export function calledBy(node: Node, names: Vocabulary<Situation>): [string, { call: Call }] {
  const table = ownNamed(node.value, names.tables);
  const rows = table && names.tables.get(table)?.().rows;
  if (rows) return [table, { call: (_, x) => lookUp(rows, x) }];
  const name = ownNamed(node.value, names.functions) ?? plainName(node.value);
  if (name === 'roll') return [name, { call: ({ dice }, sides) => dice.roll(sides as number) }];
  const { call } = (names.functions.get(name) ?? FUNCTIONS[name]) as Callable;
  return [name, { call: (_, ...values) => call(...values) }];
}

export const approximate = numberOf;
