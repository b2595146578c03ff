import { parseRulebook, type Rulebook } from '../../rules/index.js';
import type { Draft } from './draft.js';
import { PRESETS } from './presets.js';
import { sameRules } from './same-rules.js';

// Enough for the package to see that a larger file is too large, without loading a film.
const MAX_READ_BYTES = 3_000_000;
const MAX_EDITED_BYTES = 1_000_000;

/** Changed rules must not leave the Lab under the name of the preset that they began as. */
export function withHonestName(rulebook: Rulebook): Rulebook {
  const preset = PRESETS.find(({ name }) => name === rulebook.name);
  if (!preset || sameRules(preset, rulebook)) return rulebook;
  return { ...rulebook, name: `${preset.name}, edited` };
}

export function fileNameOf(rulebook: Rulebook): string {
  const { name = '' } = withHonestName(rulebook);
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['rulebook'];
  return `${words.join('-').slice(0, 60)}.json`;
}

function editableText(bytes: Uint8Array): string | undefined {
  if (bytes.length === 0 || bytes.length > MAX_EDITED_BYTES || bytes.includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The file's rules and text. A faulty file gives its text alone, to mend; one that is not text throws. */
export async function readRulebookFile(file: Blob): Promise<Partial<Draft>> {
  const bytes = new Uint8Array(await file.slice(0, MAX_READ_BYTES).arrayBuffer());
  const text = editableText(bytes);
  try {
    return { rulebook: parseRulebook(bytes), text };
  } catch (error) {
    if (text === undefined) throw error;
    return { text };
  }
}
