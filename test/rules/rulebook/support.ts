import {
  buildChain,
  fightOf,
  loadedDice,
  parseRulebook,
  type FactValues,
} from '../../../src/rules/index.js';
import { problemOf, readRulebook, warningsOf } from '../../../src/rules/internal.js';

export const text = (parts: object) =>
  JSON.stringify({ version: 1, mode: 'stack', chain: [], ...parts }, null, 1);

export const read = (parts: object) => parseRulebook(text(parts));

export const warningsIn = (source: string) =>
  warningsOf(readRulebook(source)).map((warning) => ({
    ...problemOf(warning),
    code: warning.code,
  }));

export const warnings = (parts: object) => warningsIn(text(parts));

export const adjust = (to: unknown, parts: object = {}) => ({
  chain: [{ type: 'adjust', to }],
  ...parts,
});

/** All that a fight of 100 base XP pays. */
export function pays(parts: object, given: FactValues = {}, ...rolls: number[]) {
  const [player, fight] = fightOf({ baseXp: 100, ...given });
  return fight.baseXp + buildChain(read(parts)).handle(player, fight, loadedDice(...rolls));
}
