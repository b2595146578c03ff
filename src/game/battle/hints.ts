import type { Battle } from '../../arena/index.js';

/** What the first battle teaches at this moment. */
export function hintFor({ rounds, intent, cooldown, skill }: Battle): string {
  if (intent.heavy) return 'A heavy blow! Guard it, and your next attack is doubled.';
  if (rounds === 0) return 'The bubble shows the enemy’s next move. It is weak, so Strike!';
  if (cooldown === 0 && rounds === 2) return `Your skill is ${skill.move.name}. ${skill.text}`;
  return 'Point at a stat, or tap it, to see what buffs are doing to it.';
}
