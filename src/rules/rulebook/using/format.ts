import { isRecord } from '../../checks.js';
import type { Path } from '../../diagnostic.js';
import { TABLE_KEY } from '../../formula/table.js';
import type { RulebookOptions } from '../link-type.js';
import { checkRulebook } from '../reading/read.js';
import { isMeta } from '../rulebook.js';
import type { AnyDraft, AnyLink, Rulebook, RulebookDraft } from '../rulebook.js';

/** The objects that take a line for each entry. */
const SPREAD = ['facts', 'values', 'tables', 'typicalFight', 'stats', 'buffs'];

/**
 * Tidy JSON text, a link to a line, and the same for the same rules. Comments are not kept.
 * @throws RulebookError if the rulebook is not valid.
 */
export function formatRulebook(rulebook: AnyDraft, options?: RulebookOptions): string;
// Last, so that its `Parameters` still name a draft that has a chain.
export function formatRulebook(rulebook: RulebookDraft, options?: RulebookOptions): string;
export function formatRulebook(rulebook: AnyDraft, options: RulebookOptions = {}): string {
  return formatChecked(checkRulebook(rulebook, options));
}

export function formatChecked(checked: Rulebook<AnyLink>): string {
  const lines = Object.entries(checked)
    .filter(([key]) => key !== 'levels' || !checked.curve)
    .filter(([key]) => key !== 'chain' || checked.chain.length > 0 || !checked.stats)
    .map(([key, value]) => `"${key}": ${print(value, '  ', [key])}`);
  return `{${block(lines, '')}}\n`;
}

function block(items: readonly string[], indent: string): string {
  return `\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}`;
}

function print(value: unknown, indent: string, path: Path): string {
  if (isMeta(path)) return onOneLine(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    if (!isChain(value))
      return `[${value.map((item) => print(item, inner, [...path, 0])).join(', ')}]`;
    const items = value.map((item: object) => print(withoutTheObvious(item), inner, [...path, 0]));
    return `[${block(items, indent)}]`;
  }
  if (!isRecord(value)) return JSON.stringify(value);

  const entries = Object.entries(value);
  // A table's rows: an object would put "-5" and "1.5" after its whole keys.
  if (entries.every(([key]) => TABLE_KEY.test(key))) entries.sort(([a], [b]) => +a - +b);
  const items = entries.map(
    ([key, field]) => `${JSON.stringify(key)}: ${print(field, inner, [...path, key])}`,
  );
  if (items.length === 0) return '{}';
  const isSpread = path.length === 1 && SPREAD.includes(path[0] as string);
  return isSpread || Object.values(value).some(isChain)
    ? `{${block(items, indent)}}`
    : `{ ${items.join(', ')} }`;
}

/** A game's own JSON, in which nothing may be sorted or left out. */
function onOneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(onOneLine).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const items = Object.entries(value).map(
    ([key, each]) => `${JSON.stringify(key)}: ${onOneLine(each)}`,
  );
  return items.length > 0 ? `{ ${items.join(', ')} }` : '{}';
}

/** Links, or examples. */
function isChain(value: unknown): boolean {
  return Array.isArray(value) && value.some(isRecord);
}

function withoutTheObvious(link: { readonly type?: string }): object {
  const said = Object.entries<unknown>(link).filter(
    ([key, value]) => !(key === 'id' && value === link.type) && !(key === 'enabled' && value),
  );
  return Object.fromEntries(said);
}
