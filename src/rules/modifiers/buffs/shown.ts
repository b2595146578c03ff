import { BUFF, type SavedModifier } from '../format.js';
import { CreatureModifier } from '../modifier.js';
import type { Buff, BuffOptions } from './types.js';

/** A buff as `chain.modifiers` shows it. */
export type ShownBuff = CreatureModifier & Buff;

export const isBuff = (modifier: CreatureModifier): modifier is ShownBuff => modifier.type === BUFF;

interface Fields extends Buff {
  readonly id: string;
  /** What `with` was given, but for the turns. A save holds this, and the file has the rest. */
  readonly given: BuffOptions | Buff;
  /** It has no turns, though the file gives it some. */
  readonly forever?: true;
}

/** Plain data, so that a deep copy of it is as good as the original. */
export function showBuff(fields: Fields): ShownBuff {
  return Object.assign(Object.create(BuffModifier.prototype) as ShownBuff, { type: BUFF }, fields);
}

class BuffModifier extends CreatureModifier {
  /** Its amounts count only in a stat's steps. */
  modify(): 'pass' {
    return 'pass';
  }

  override toJSON(): SavedModifier {
    const { id, turns, given, forever } = this as unknown as Fields;
    return { type: BUFF, id, ...given, ...(turns && { turns }), ...(forever && { forever }) };
  }
}
