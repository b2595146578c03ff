import {
  AdjustHandler,
  GroupHandler,
  loadedDice,
  type Step,
  type XpBonusChain,
  type XpBonusHandler,
} from '../../rules/index.js';
import { NOTE, type Beat } from '../beats.js';
import { cardOf } from '../content/tables.js';
import { itemAt } from '../pick.js';
import type { LinkResult, Run } from '../state.js';
import type { Fight } from './fight.js';
import { effectOf, probing } from './probe.js';
import { readings } from './sketch.js';
import { xpChainOf } from './xp-chain.js';

type Line = Omit<Beat, 'run'>;

function describeStep(label: string, step: Pick<LinkResult, 'outcome' | 'xp' | 'factor'>): string {
  const { outcome, xp, factor } = step;
  const gain = xp < 0 ? `takes ${-xp} XP` : `pays ${xp} XP`;
  const awarded = factor === undefined ? gain : `multiplies by ${factor} and ${gain}`;
  const verdicts = {
    awarded,
    passed: 'passes',
    stopped: 'stops the chain',
    skipped: 'is not reached',
  };
  return `${label} ${verdicts[outcome]}.`;
}

const withReason = (label: string, step: LinkResult | Step): string =>
  describeStep(label, step) + (step.outcome === 'skipped' ? '' : ` ${step.reason}.`);

/** The show has one card for a group, but the log tells of each member. */
function memberLines(handler: unknown, step: Step, path: string): Line[] {
  if (!(handler instanceof GroupHandler) || step.outcome === 'skipped') return [];
  return (step.steps ?? []).flatMap((inner, index) => {
    const member = itemAt((handler.chain as XpBonusChain).handlers, index);
    const label = `${path} › ${member.label}`;
    return [{ cue: NOTE, text: withReason(label, inner) }, ...memberLines(member, inner, label)];
  });
}

/** What an adjust multiplied by, if the same rolls do just that to another total as well. */
function factorOf(
  run: Run,
  fight: Fight,
  handler: XpBonusHandler,
  step: Step,
  before: number,
): number | undefined {
  try {
    const bonus = probing(handler).handle(run.character, fight, loadedDice(...step.rolls));
    const { times, plus } = effectOf(fight.baseXp + bonus);
    const fits = plus === 0 && Math.abs(before * times - (before + step.xp)) <= times + 1;
    return fits ? times : undefined;
  } catch {
    // A formula that takes another turn for another total is no plain multiplier.
    return undefined;
  }
}

const spoken = (value: unknown): string =>
  typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value);

/** Each link's card, and its lines in the log. */
export function tellLinks(
  run: Run,
  fight: Fight,
  steps: readonly Step[],
): { links: LinkResult[]; lines: Line[] } {
  const links: LinkResult[] = [];
  const { handlers } = xpChainOf(run);
  let total = fight.baseXp;
  const lines = steps.flatMap((step, index): Line[] => {
    const { id, outcome, xp, rolls } = step;
    const [rule, handler] = [itemAt(run.links, index), itemAt(handlers, index)];
    const { label } = handler;
    const multiplies = handler instanceof AdjustHandler && outcome === 'awarded';
    const factor = multiplies ? factorOf(run, fight, handler, step, total) : undefined;
    const read = outcome === 'skipped' ? undefined : readings(run, rule, fight);
    const reason = (read && cardOf(run, rule)?.text) ?? step.reason;
    const link: LinkResult = { id, type: rule.type, label, outcome, xp, rolls: [...rolls], reason };
    if (factor !== undefined) link.factor = factor;
    links.push(link);
    total += xp;

    const cue = { kind: 'link', index, link } as const;
    if (!read)
      return [{ cue, text: withReason(label, link) }, ...memberLines(handler, step, label)];
    const findings = [
      ...read.map(([name, value]) => `${name}: ${spoken(value)}.`),
      ...(rolls.length > 0 ? [`Rolled ${rolls.join(' and ')}.`] : []),
      ...(xp === 0 ? [] : [`That makes ${total}.`]),
    ];
    return [{ cue, text: [describeStep(label, link), ...findings].join(' ') }];
  });
  return { links, lines };
}
