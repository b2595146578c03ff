import type { Rulebook } from '../../rules/index.js';
import { sameRules } from './document.js';
import type { Draft } from './draft.js';
import { PRESETS } from './presets.js';

/** Changed rules must not leave the Lab under the name of the preset that they began as. */
export function withHonestName(rulebook: Rulebook): Rulebook {
  const preset = PRESETS.find(({ name }) => name === rulebook.name);
  if (!preset || sameRules(preset, rulebook)) return rulebook;
  return { ...rulebook, name: `${preset.name}, edited` };
}

/** What to call the rules and the baseline, so that the two can be told apart. */
export function namesOf(draft: Draft): { rules: string; baseline: string } {
  const nameOf = (rulebook: Rulebook): string => withHonestName(rulebook).name ?? 'Untitled';
  const rules = (draft.lastGood ?? draft).file?.name ?? nameOf(draft.rulebook);
  const baseline = draft.baselineFile ?? nameOf(draft.baseline);
  if (rules !== baseline || sameRules(draft.rulebook, draft.baseline)) return { rules, baseline };
  return { rules, baseline: `${baseline}, as ${draft.pinned ? 'pinned' : 'opened'}` };
}

export function freeName(title: string, examples: readonly { name: string }[] = []): string {
  const taken = new Set(examples.map(({ name }) => name));
  let name = title;
  for (let copy = 2; taken.has(name); copy++) name = `${title} (${copy})`;
  return name;
}
