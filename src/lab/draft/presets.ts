import { parseRulebook } from '../../rules/index.js';
import { PRESET_TEXTS, presetRulebooks } from '../../ui/presets.js';
import { documentOf, type RulesDocument } from './document.js';

/** Read once: some have long curves to work out. */
export const PRESETS = presetRulebooks();
export const PRESET_DOCUMENTS = PRESETS.map((rules, at) => documentOf(rules, PRESET_TEXTS[at]));
export const CLASSIC = PRESET_DOCUMENTS[0] as RulesDocument;

/** Its empty `facts` say that it is another game than Seven Out. */
const BLANK_TEXT = `{
  "version": 1,
  "name": "My game",
  "mode": "stack",
  "facts": {},
  "chain": []
}
`;
export const BLANK = documentOf(parseRulebook(BLANK_TEXT), BLANK_TEXT);
