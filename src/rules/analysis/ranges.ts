import type { Range } from '../xp/conditions.js';
import { conductOf, membersOf, type Members } from '../xp/conduct.js';

/** The conditions of all built-in links, in groups too. */
export function rangesOf({ handlers }: Members): Range[] {
  return handlers.flatMap((handler) => {
    const group = membersOf(handler);
    return group ? rangesOf(group) : (conductOf(handler)?.when ?? []);
  });
}
