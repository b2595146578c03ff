import { isRecord } from '../checks.js';
import { checkRulebook } from './check.js';
import type { RulebookOptions } from './link-type.js';
import type { RulebookDraft } from './rulebook.js';

/**
 * Tidy JSON text, a link to a line, and the same for the same rules. Comments are not kept.
 * @throws RulebookError if the rulebook is not valid.
 */
export function formatRulebook(rulebook: RulebookDraft, options: RulebookOptions = {}): string {
  return `${print(checkRulebook(rulebook, options), '', true)}\n`;
}

function print(value: unknown, indent: string, spread = false): string {
  const inner = `${indent}  `;
  const block = (items: string[]): string => `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
  if (Array.isArray(value)) {
    const items = value.map((item) => print(item, inner));
    return `[${isChain(value) ? block(items) : items.join(', ')}]`;
  }
  if (!isRecord(value)) return JSON.stringify(value);

  const items = Object.entries(value)
    .filter(([key, field]) => !goesWithoutSaying(value, key, field))
    .map(([key, field]) => `${JSON.stringify(key)}: ${print(field, inner)}`);
  if (items.length === 0) return '{}';
  return spread || Object.values(value).some(isChain)
    ? `{${block(items)}}`
    : `{ ${items.join(', ')} }`;
}

function isChain(value: unknown): boolean {
  return Array.isArray(value) && value.some(isRecord);
}

function goesWithoutSaying(link: Record<string, unknown>, key: string, value: unknown): boolean {
  return (key === 'id' && value === link.type) || (key === 'enabled' && value === true);
}
