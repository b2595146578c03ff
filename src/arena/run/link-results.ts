import { GroupHandler, type Link, type Step, type XpBonusChain } from '../../rules/index.js';
import { NOTE, type Beat } from '../beats.js';
import { itemAt } from '../pick.js';
import type { LinkResult } from '../state.js';

type Line = Omit<Beat, 'run'>;

export function linkResults(
  links: Link[],
  chain: XpBonusChain,
  steps: readonly Step[],
): LinkResult[] {
  return steps.map(({ id, outcome, xp, rolls, reason }, index) => ({
    id,
    type: itemAt(links, index).type,
    label: itemAt(chain.handlers, index).label,
    outcome,
    xp,
    rolls: [...rolls],
    reason,
  }));
}

function describeStep(label: string, { outcome, xp, reason }: Step): string {
  const verdicts = { awarded: `pays ${xp} XP`, passed: 'passes', stopped: 'stops the chain' };
  if (outcome === 'skipped') return `${label} is not reached.`;
  return `${label} ${verdicts[outcome]}. ${reason}.`;
}

/** The show has one card for a group, but the log tells of each member. */
function memberLines(handler: unknown, step: Step, path: string): Line[] {
  if (!(handler instanceof GroupHandler) || step.outcome === 'skipped') return [];
  return (step.steps ?? []).flatMap((inner, index) => {
    const member = itemAt((handler.chain as XpBonusChain).handlers, index);
    const label = `${path} › ${member.label}`;
    return [{ cue: NOTE, text: describeStep(label, inner) }, ...memberLines(member, inner, label)];
  });
}

export function linkBeats(
  links: LinkResult[],
  chain: XpBonusChain,
  steps: readonly Step[],
): Line[] {
  return links.flatMap((link, index) => {
    const step = itemAt(steps, index);
    return [
      { cue: { kind: 'link', index, link }, text: describeStep(link.label, step) },
      ...memberLines(chain.handlers[index], step, link.label),
    ];
  });
}
