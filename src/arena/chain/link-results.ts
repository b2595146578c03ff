import type Fraction from 'fraction.js';
import {
  AdjustHandler,
  GroupHandler,
  loadedDice,
  XpBonusChain,
  type Step,
} from '../../rules/index.js';
import { NOTE, type Beat } from '../beats.js';
import { tableOf } from '../content/tables.js';
import { itemAt } from '../pick.js';
import type { LinkResult, Run } from '../state.js';
import { factorOf } from './factor.js';
import type { Fight } from './fight.js';
import { isInsured, playedLinks, quoteOf } from './played.js';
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

/** By id, the total after each link, to a tenth. The chain carries fractions, and 336.5 × 2 is 673. */
function totalsOf(
  run: Run,
  fight: Fight,
  handlers: XpBonusChain['handlers'],
  steps: readonly Step[],
): Map<string, number> {
  const totals = new Map<string, number>();
  const watched = handlers.slice(0, steps.length).flatMap((handler) => {
    const to = (total: Fraction): Fraction => (
      totals.set(handler.id, total.floor(1).valueOf()),
      total
    );
    return [handler, new AdjustHandler({ id: `total after ${handler.id}`, to })];
  });
  const dice = loadedDice(...steps.flatMap(({ rolls }) => rolls));
  new XpBonusChain(watched, { mode: 'stack' }).handle(run.character, fight, dice);
  return totals;
}

/** Each link's card, and its lines in the log. */
export function tellLinks(
  run: Run,
  fight: Fight,
  steps: readonly Step[],
): { links: LinkResult[]; lines: Line[] } {
  const links: LinkResult[] = [];
  const played = playedLinks(run);
  const { handlers } = xpChainOf({ ...run, links: played });
  const totals = tableOf(run).slots
    ? totalsOf(run, fight, handlers, steps)
    : new Map<string, number>();
  let total = fight.baseXp;
  const lines = steps.flatMap((step, index): Line[] => {
    const { id, outcome, xp, rolls } = step;
    const [rule, handler] = [itemAt(played, index), itemAt(handlers, index)];
    const { label } = handler;
    const factor = outcome === 'awarded' ? factorOf(run, rule, fight, total, rolls) : undefined;
    const print = outcome !== 'skipped' && quoteOf(run, id);
    const reason = print ? print.text : step.reason;
    const link: LinkResult = { id, type: rule.type, label, outcome, xp, rolls: [...rolls], reason };
    if (factor !== undefined) link.factor = factor;
    total += xp;
    const exact = print && totals.get(id);
    if (exact && exact > total) link.total = exact;
    links.push(link);

    const cue = { kind: 'link', index, link } as const;
    if (!print)
      return [{ cue, text: withReason(label, link) }, ...memberLines(handler, step, label)];
    const findings = [
      ...(rolls.length > 0 ? [`Rolled ${rolls.join(' and ')}.`] : []),
      ...(isInsured(run, id) && Number(rolls[0]) + Number(rolls[1]) === 7
        ? ['Insurance takes the harm out of that 7.']
        : []),
      ...(xp === 0 ? [] : [`That makes ${link.total ?? total}.`]),
    ];
    return [{ cue, text: [describeStep(label, link), ...findings].join(' ') }];
  });
  return { links, lines };
}
