import * as v from 'valibot';
import { checkRulebook, type Rulebook } from '../../rules/index.js';
import { classicRulebook } from '../../ui/presets.js';
import { BuffPadSchema, type BuffPad } from './buffs.js';
import { asWritten } from './as-written.js';
import { FightSchema, FIRST_WIN, type Fight } from './fight.js';

/** Everything that the Lab remembers, and that Undo restores. */
export interface Draft {
  /** The rules in force. Always valid. */
  readonly rulebook: Rulebook;
  /** The file as typed or opened, errors and comments included, until the cards change it. */
  readonly text?: string;
  readonly baseline: Rulebook;
  readonly fight: Fight;
  /** Absent until the Buffs tool is first used. */
  readonly buffs?: BuffPad;
}

const VERSION = 1;

const StoredDraft = v.object({
  version: v.literal(VERSION),
  rulebook: v.unknown(),
  text: v.optional(v.string()),
  baseline: v.unknown(),
  fight: FightSchema,
  buffs: v.optional(BuffPadSchema),
});

export function firstDraft(): Draft {
  const rulebook = classicRulebook();
  return { rulebook, baseline: rulebook, fight: FIRST_WIN };
}

export function encodeDraft({ rulebook, text, baseline, fight, buffs }: Draft): string {
  return JSON.stringify({
    version: VERSION,
    rulebook: asWritten(rulebook),
    text,
    baseline: asWritten(baseline),
    fight,
    buffs,
  });
}

/** Undefined when the text is damaged or comes from a newer release. */
export function decodeDraft(stored: string): Draft | undefined {
  try {
    const { rulebook, text, baseline, fight, buffs } = v.parse(StoredDraft, JSON.parse(stored));
    return {
      rulebook: checkRulebook(rulebook),
      text,
      baseline: checkRulebook(baseline),
      fight,
      buffs,
    };
  } catch {
    return undefined;
  }
}
