import { checkRulebook, type Rulebook } from '../../../rules/index.js';
import type { Facts, FactValue } from '../../facts.js';
import type { Outfit } from '../buffs.js';
import type { Draft } from '../draft.js';
import { choicesOf, withChoiceRenamed } from './choices.js';
import { clashes, rekeyed, renamed, type NamedSection, type Sections } from './entries.js';

/** An entry of a section, or one of a fact's choices. */
type Renamed = NamedSection | { readonly choiceOf: string };

/**
 * The arguments of the `edit` that gives something a new name. The rules, the fight and the creature
 * follow, and so does a baseline that is not pinned, so that renaming changes no figure.
 */
export function rename(
  draft: Draft,
  what: Renamed,
  from: string,
  to: string,
): [Sections, Partial<Draft>] {
  const { rulebook, baseline, pinned, fight, outfit } = draft;
  const inRules = (rules: Rulebook): Sections =>
    typeof what === 'object'
      ? withChoiceRenamed(rules, what.choiceOf, from, to)
      : renamed(rules, what, from, to);
  if (from === to) return [inRules(rulebook), {}];

  const isFact = what === 'facts' || what === 'stats';
  const inFacts = (given: Facts): Facts => {
    if (typeof what === 'object')
      return given[what.choiceOf] === from ? { ...given, [what.choiceOf]: to } : given;
    // The old name keeps its value, for a pinned baseline. What an earlier bearer of the new one left gives way.
    const others = isFact ? (rekeyed(given, to) as Facts) : given;
    return isFact && Object.hasOwn(given, from)
      ? { ...others, [to]: given[from] as FactValue }
      : others;
  };
  const inWorn = (worn: Outfit['worn']): Outfit['worn'] =>
    what === 'buffs'
      ? worn.filter(({ id }) => id !== to).map((it) => (it.id === from ? { ...it, id: to } : it))
      : worn;
  const along = {
    fight: fight.own ? { ...fight, own: inFacts(fight.own) } : fight,
    outfit: outfit && { given: inFacts(outfit.given), worn: inWorn(outfit.worn) },
    baseline:
      !pinned && canFollow(baseline, what, from, to)
        ? checked(inRules(baseline), baseline)
        : baseline,
  };
  return [inRules(rulebook), along];
}

function canFollow(baseline: Rulebook, what: Renamed, from: string, to: string): boolean {
  if (typeof what === 'object') {
    const choices = choicesOf(baseline, what.choiceOf);
    return choices.includes(from) && !choices.includes(to);
  }
  const { facts = {}, values, stats } = baseline;
  const isFree = !Object.hasOwn({ ...facts, ...values, ...stats }, to);
  const isFact = (what === 'facts' || what === 'stats') && Object.hasOwn(facts, from);
  return isFact && isFree && !clashes(baseline, 'facts', from, to);
}

/** A name that is no good is refused for the rules, with the reason. */
function checked(sections: Sections, otherwise: Rulebook): Rulebook {
  try {
    return checkRulebook(sections);
  } catch {
    return otherwise;
  }
}
