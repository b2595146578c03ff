import { fightOf, type Rulebook } from '../../rules/index.js';
import { firstDraft, type Draft } from './draft.js';
import { fightFrom } from './fight.js';

/** Two versions of one game's rules share most of their own facts, or both have none. */
function areOfOneGame(a: Rulebook, b: Rulebook): boolean {
  const [ours = [], theirs = []] = [a, b].map(({ facts = {} }) => Object.keys(facts));
  const shared = ours.filter((name) => theirs.includes(name));
  return 2 * shared.length >= Math.max(ours.length, theirs.length);
}

/**
 * The baseline and the fight for rules that are being opened. Those of another game would mean
 * nothing, so such rules become their own baseline, and start on their first example's fight.
 */
export function settingOf(draft: Draft, opened: Rulebook | undefined): Partial<Draft> {
  if (!opened || areOfOneGame(opened, draft.baseline)) return {};
  const { baseline, fight } = firstDraft();
  const given = opened.examples?.[0]?.given;
  return {
    baseline: opened.facts ? opened : baseline,
    fight: given ? fightFrom(...fightOf(given), opened) : fight,
  };
}
