import type { CreatureModifier, ModifierChain, ModifierOptions } from '../../../rules/index.js';
import type { BuffKind } from './buff-kinds.js';

/** What the form holds beside the kind, the stat and the number. Blank and 0 mean none. */
export interface BuffOptions {
  turns: number;
  /** With commas between them. */
  tags: string;
  priority: number;
  exclusive: string;
  stacking: ModifierOptions['stacking'];
}

export const NO_OPTIONS: BuffOptions = {
  turns: 0,
  tags: '',
  priority: 0,
  exclusive: '',
  stacking: undefined,
};

export const STACKINGS = { replace: 'Replaces', refresh: 'Refreshes', extend: 'Extends' };

export function modifierOptions(form: BuffOptions): ModifierOptions {
  const tags = form.tags.split(',').map((tag) => tag.trim());
  return {
    ...form,
    turns: form.turns || undefined,
    tags: [...new Set(tags)].filter(Boolean),
    exclusive: form.exclusive.trim() || undefined,
  };
}

/** "tag curse", "priority -1": one phrase for each option that is set, the turns aside. */
export function optionsInWords(options: ModifierOptions): string[] {
  const { tags = [], priority, exclusive, stacking } = options;
  return [
    ...tags.map((tag) => `tag ${tag}`),
    ...(priority ? [`priority ${priority}`] : []),
    ...(exclusive ? [`exclusive ${exclusive}`] : []),
    ...(stacking ? [STACKINGS[stacking].toLowerCase()] : []),
  ];
}

/**
 * The list needs an id for each row. A copy gets one of its own; with `stacking`, all of one kind on
 * one stat share theirs, and the chain keeps one of them.
 */
export function newBuff(
  chain: ModifierChain,
  { kind, stat, number }: { kind: BuffKind; stat: string; number: number },
  form: BuffOptions,
): CreatureModifier {
  let copy = 1;
  while (chain.modifiers.some(({ id }) => id === `buff-${copy}`)) copy += 1;
  const id = form.stacking ? `one-${kind.create({}, stat, number).id}` : `buff-${copy}`;
  return kind.create({ ...modifierOptions(form), id }, stat, number);
}
