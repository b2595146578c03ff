import { parse } from '../../rules/internal.js';
import { linkIcon } from '../../ui/icons.js';

/** By what the formula does last. */
const ICONS = new Map(Object.entries({ 0: 'skull', min: 'scales', '-': 'arrow-down' }));

/** Most links of a real game adjust, so a forfeit, a cap and a penalty have icons of their own. */
export function iconOf({ type, to }: { type: string; to?: unknown }): string {
  const isFormula = typeof to === 'string' || typeof to === 'number';
  return (
    (isFormula ? ICONS.get(parse(String(to)).value.toLowerCase()) : undefined) ?? linkIcon(type)
  );
}
