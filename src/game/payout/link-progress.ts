import {
  HOUSE_ID,
  quoteOf,
  type Beat,
  type LinkResult,
  type Payout,
  type Run,
} from '../../arena/index.js';
import { iconOfLink } from '../art.js';

/** A link as its card shows it. */
export interface Face extends LinkResult {
  icon: string;
  /** Its dice have six sides. */
  pipped: boolean;
  /** Its reason is the rule on its card, which gives nothing away before the link is asked. */
  quotesCard: boolean;
  /** It is the house's, and not the player's. */
  house: boolean;
  /** The total once it has answered, in a chain where that climbs. */
  total?: number;
  /** The links behind it that it cut off. */
  cutsOff: number;
}

export function facesOf(run: Run, { links, result }: Payout): Face[] {
  let total = result.baseXp;
  return links.map((link, index) => {
    const print = quoteOf(run, link.id);
    total += link.xp;
    return {
      ...link,
      ...(print && { reason: print.text }),
      icon: iconOfLink(run, link),
      pipped: link.type === 'casino' || print !== undefined,
      quotesCard: print !== undefined,
      house: print !== undefined && link.id === HOUSE_ID,
      ...(run.rulebook.mode === 'stack' && { total: link.total ?? total }),
      cutsOff: link.outcome === 'stopped' ? links.length - 1 - index : 0,
    };
  });
}

/** How many links had answered when this beat began. */
export function linksAnswered({ links }: Payout, beat?: Beat): number {
  if (beat?.cue.kind === 'verdict') return 0;
  return beat?.cue.kind === 'link' ? beat.cue.index : links.length;
}

/** How a link's answer feels, which decides its colour, its motion and its sound. */
export function moodOf({
  outcome,
  xp,
  factor,
}: LinkResult): LinkResult['outcome'] | 'multiplied' | 'lost' {
  if (outcome !== 'awarded') return outcome;
  if (xp < 0) return 'lost';
  if (xp === 0) return 'passed';
  return factor === undefined ? outcome : 'multiplied';
}

export function stampOf({ type, outcome, xp, factor }: LinkResult): string {
  if (factor !== undefined) return `×${factor}`;
  if (type === 'adjust' && outcome === 'awarded' && xp === 0) return 'No change';
  const awarded = xp < 0 ? `−${-xp} XP` : `+${xp} XP`;
  return { awarded, passed: 'Pass', stopped: 'Stop!', skipped: 'Unasked' }[outcome];
}
