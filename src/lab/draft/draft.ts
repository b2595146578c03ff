import * as v from 'valibot';
import { checkRulebook, type Rulebook } from '../../rules/index.js';
import { BuffPadSchema, OutfitSchema, type BuffPad, type Outfit } from './buffs.js';
import { asWritten, documentOf, sameRules, withText, type RulesDocument } from './document.js';
import { FightSchema, FIRST_WIN, type Fight } from './fight.js';
import { CLASSIC, PRESETS } from './presets.js';

/** Everything that the Lab remembers, and that Undo restores. */
export interface Draft extends RulesDocument {
  readonly baseline: Rulebook;
  /** The name of the file that the baseline came from. */
  readonly baselineFile?: string | undefined;
  /** The user chose this baseline, so nothing that is opened replaces it. */
  readonly pinned: boolean;
  readonly fight: Fight;
  /** Absent until the Buffs tool is first used. */
  readonly outfit?: Outfit | undefined;
  readonly buffs?: BuffPad | undefined;
}

const VERSION = 1;

const file = v.optional(v.object({ name: v.string(), encoding: v.string() }));

const StoredDraft = v.object({
  version: v.literal(VERSION),
  rulebook: v.unknown(),
  text: v.optional(v.string()),
  file,
  lastGood: v.optional(v.object({ text: v.string(), file })),
  baseline: v.unknown(),
  baselineFile: v.optional(v.string()),
  pinned: v.optional(v.boolean()),
  fight: FightSchema,
  outfit: v.optional(OutfitSchema),
  buffs: v.optional(BuffPadSchema),
});

export function firstDraft(): Draft {
  return { ...CLASSIC, baseline: CLASSIC.rulebook, pinned: false, fight: FIRST_WIN };
}

export function encodeDraft(draft: Draft): string {
  const { rulebook, text, file, lastGood, baseline, baselineFile, pinned, fight, buffs } = draft;
  return JSON.stringify({
    ...{ version: VERSION, rulebook: asWritten(rulebook), text, file, lastGood },
    ...{ baseline: asWritten(baseline), baselineFile, pinned, fight, buffs, outfit: draft.outfit },
  });
}

/** Undefined when the text is damaged or comes from a newer release. */
export function decodeDraft(json: string): Draft | undefined {
  try {
    const stored = v.parse(StoredDraft, JSON.parse(json));
    const { text, file, lastGood, baselineFile, fight, buffs, outfit } = stored;
    const tidy = documentOf(checkRulebook(stored.rulebook));
    const good = lastGood ? withText(tidy, lastGood) : tidy;
    const baseline = checkRulebook(stored.baseline);
    // Older drafts do not say. A baseline that is no preset may be the only copy of someone's work.
    const { pinned = !PRESETS.some((preset) => sameRules(preset, baseline)) } = stored;
    return {
      ...(text === undefined ? good : withText(good, { text, file })),
      ...{ baseline, baselineFile, pinned, fight, buffs, outfit },
    };
  } catch {
    return undefined;
  }
}
