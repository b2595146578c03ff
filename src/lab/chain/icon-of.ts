import { linkIcon } from '../../ui/icons.js';

const BY_FORMULA = [
  [/^0$/, 'skull'],
  [/^min\(/, 'scales'],
  [/^total ?-/, 'arrow-down'],
] as const;

/** Most links of a real game adjust, so a forfeit, a cap and a penalty have icons of their own. */
export function iconOf({ type, to }: { type: string; to?: unknown }): string {
  return BY_FORMULA.find(([pattern]) => pattern.test(String(to)))?.[1] ?? linkIcon(type);
}
