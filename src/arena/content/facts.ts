import { FINISHERS } from '../state.js';

/** What Seven Out tells a chain besides the built-in facts, as a rulebook declares it. */
export const FACTS = {
  guards: { kind: 'whole', min: 0, default: 0, label: 'Heavy blows guarded' },
  sixes: { kind: 'whole', min: 0, default: 0, label: 'Lucky sixes' },
  finisher: { kind: 'choice', of: FINISHERS, default: 'strike', label: 'Finishing blow' },
  healthLeft: { kind: 'whole', min: 0, max: 100, default: 50, label: 'Percent of health left' },
  tough: { kind: 'boolean', default: false, label: 'Tougher foe' },
  livesLost: { kind: 'whole', min: 0, default: 0, label: 'Lives lost' },
  gambles: { kind: 'whole', min: 0, default: 0, label: 'Gambles in the chain' },
  styles: { kind: 'whole', min: 0, default: 0, label: 'Style links in the chain' },
  starters: { kind: 'whole', min: 0, default: 0, label: 'Starting links kept' },
} as const;
