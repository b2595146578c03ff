import { presetRulebooks } from '../../ui/presets.js';

/** Read once: some have long curves to work out. */
export const PRESETS = presetRulebooks();
