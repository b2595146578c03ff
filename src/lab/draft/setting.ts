import type { Rulebook } from '../../rules/index.js';
import { isAnotherGame } from '../links.js';
import { documentOf, sameRules, withText, type FileOrigin } from './document.js';
import type { Draft } from './draft.js';
import { fightOfGiven, FIRST_WIN } from './fight.js';
import { namesOf } from './names.js';
import { CLASSIC } from './presets.js';

function shareHalf(ours: readonly string[], theirs: readonly string[]): boolean {
  const shared = ours.filter((name) => theirs.includes(name)).length;
  return shared > 0 && 2 * shared >= Math.max(ours.length, theirs.length);
}

const NAMES: ((rulebook: Rulebook) => string[])[] = [
  ({ facts = {} }) => Object.keys(facts),
  ({ chain }) => chain.map(({ id }) => id),
  ({ buffs = {} }) => Object.keys(buffs),
];

/** Two versions of one game's rules share most of their own facts, of their links or of their buffs. */
function areOfOneGame(a: Rulebook, b: Rulebook): boolean {
  return NAMES.some((namesIn) => shareHalf(namesIn(a), namesIn(b)));
}

export function pinned({ rulebook, file, lastGood }: Draft): Partial<Draft> {
  return { baseline: rulebook, baselineFile: (lastGood ?? { file }).file?.name, pinned: true };
}

/** Whether pinning would do anything. The classic chain is the baseline without it. */
export function canPin({ rulebook, baseline, pinned }: Draft): boolean {
  return !sameRules(rulebook, baseline) || !(pinned || sameRules(baseline, CLASSIC.rulebook));
}

/**
 * The baseline and the fight for rules that are being opened. Those of another game would mean
 * nothing, so such rules start on their first example's fight, and become the baseline unless one
 * is pinned.
 */
export function settingOf(draft: Draft, rulebook: Rulebook, file?: FileOrigin): Partial<Draft> {
  const standsAlone = file !== undefined || isAnotherGame(rulebook);
  const isAkin = (other: Rulebook): boolean =>
    areOfOneGame(rulebook, other) || !(standsAlone || isAnotherGame(other));
  const given = rulebook.examples?.[0]?.given;
  return {
    ...(!isAkin(draft.rulebook) && {
      fight: given ? fightOfGiven(given, rulebook) : FIRST_WIN,
      outfit: undefined,
    }),
    ...(!isAkin(draft.baseline) &&
      !draft.pinned && {
        baseline: standsAlone ? rulebook : CLASSIC.rulebook,
        baselineFile: file?.name,
      }),
  };
}

/** The draft with something opened in it: rules, or a text that is faulty. */
export function opened(draft: Draft, incoming: Partial<Draft>): Draft {
  const { rulebook, text, file, fight, baseline } = incoming;
  if (!rulebook) return { ...draft, ...withText(draft, { text: text ?? '', file }) };
  return {
    ...{ ...draft, ...documentOf(rulebook, text), file, ...settingOf(draft, rulebook, file) },
    ...(fight && { fight }),
    ...(baseline && !draft.pinned && { baseline, baselineFile: undefined }),
  };
}

/** What to tell someone who has opened another game than the one that they pinned, or rules with a baseline of their own. */
export function pinNote(draft: Draft, offered?: Rulebook): string | undefined {
  const { rulebook, baseline } = draft;
  const differ = [rulebook, baseline].some(isAnotherGame) && !areOfOneGame(rulebook, baseline);
  const isDropped = offered && !sameRules(offered, baseline) && !sameRules(offered, rulebook);
  if (!draft.pinned || !(differ || isDropped)) return undefined;
  const remedy = isDropped
    ? 'To use the one that came with these rules, press Unpin and open them again.'
    : 'To compare with these rules, press Pin as baseline.';
  return `The baseline is still “${namesOf(draft).baseline}”, which you pinned. ${remedy}`;
}
