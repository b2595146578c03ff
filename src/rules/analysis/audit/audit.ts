import { Budget } from '../../budget.js';
import { ALLOWED } from '../../prices.js';
import type { XpBonusChain } from '../../xp/chain.js';
import { describeFights } from '../../xp/condition-words.js';
import type { ChainMode } from '../../xp/verdict.js';
import { checkChain } from '../arguments.js';
import type { Box } from './boxes.js';
import { outline, type Outline } from './outline.js';
import { blockersOf, canPay, culprits, getsThrough, type Blocker } from './reach.js';

/** Something in a chain that its designer probably did not mean. */
export interface Finding {
  /**
   * `'unreachable'`: no fight can make the link pay or stop.
   * `'idle-stop'`: it can stop, but nothing after it could have paid in those fights.
   */
  readonly kind: 'unreachable' | 'idle-stop';
  readonly id: string;
  /** The ids of the groups around the link, outermost first, then its own. */
  readonly path: readonly string[];
  /** The earlier links that hide it. Empty if the fault is its own. */
  readonly by: readonly string[];
  /** What is wrong, and what to do. */
  readonly message: string;
}

const MAX_NAMED = 6;

/**
 * Finds dead links and idle stops, over every possible fight, in the order of the chain. A handler
 * of your own may do anything, and a formula may go either way, so neither hides anything.
 * @throws AnalysisError if the conditions are too tangled to search.
 */
export function audit(chain: XpBonusChain<never, never>): Finding[] {
  checkChain('audit', chain);
  return auditNaming(chain, (path) => `\`${path.at(-1)}\``);
}

/** The same findings, with messages that call each link what `nameOf` does. */
export function auditNaming(chain: XpBonusChain<never, never>, nameOf: NameOf): Finding[] {
  const budget = new Budget(
    ALLOWED.audit,
    'This chain is too tangled to audit: too many conditions overlap. Simplify it, or audit it in parts.',
  );
  return budget.run(() => auditLinks(outline(chain), chain.mode, [], nameOf));
}

function auditLinks(
  links: readonly Outline[],
  mode: ChainMode,
  outerBlockers: readonly Blocker[],
  nameOf: NameOf,
): Finding[] {
  const blockers = [...outerBlockers];
  return links.flatMap((link, index) => {
    const { id, path, group } = link;
    const findings: Finding[] = [];
    const acts = activeFights(link);
    const alive = group ? canPay(acts, group, blockers) : getsThrough(acts, blockers);

    if (!alive) {
      const by = getsThrough(acts, blockers) ? [] : culprits(acts, blockers);
      const message = unreachableMessage(link, by, nameOf);
      findings.push({ kind: 'unreachable', id, path, by: by.map((each) => each.id), message });
    } else if (link.known && (link.may.includes('stop') || link.stopsAfterPaying)) {
      if (!canPay(acts, { members: links.slice(index + 1), mode }, blockers)) {
        findings.push({
          kind: 'idle-stop',
          id,
          path,
          by: [],
          message: idleStopMessage(link, nameOf),
        });
      }
    }
    const inner = group ? auditLinks(group.members, group.mode, blockers, nameOf) : [];
    // A dead link ends no fight that earlier links had not already ended.
    if (alive) for (const blocker of blockersOf(link, mode)) blockers.push(blocker);
    return [...findings, ...inner];
  });
}

/** The fights in which the link, once reached, might do more than pass. */
function activeFights(link: Outline): readonly Box[] {
  if (!link.group) return link.may.some((answer) => answer !== 'pass') ? link.fights : [];
  return link.group.members.filter(({ may }) => may.includes('pay')).flatMap(activeFights);
}

/** How a message speaks of the link at `path`. */
export type NameOf = (path: readonly string[]) => string;

function names(links: readonly Outline[], nameOf: NameOf): string {
  const named = links.slice(0, MAX_NAMED).map(({ path }) => nameOf(path));
  if (links.length > MAX_NAMED) named.push(`${links.length - MAX_NAMED} more`);
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named.join();
}

function unreachableMessage(link: Outline, by: readonly Outline[], nameOf: NameOf): string {
  const never = `${nameOf(link.path)} can never ${link.known && link.may.includes('stop') && !link.may.includes('pay') ? 'stop the chain' : 'pay'}`;
  if (by.length > 0) {
    const take = by.length === 1 ? 'takes' : 'between them take';
    const fights = link.group ? 'every fight that it could pay for' : every(link);
    return `${never}: ${names(by, nameOf)} ${take} ${fights} first. ${remedy(link, by)}`;
  }
  if (link.group) return `${never}: no link in it can. Add one that pays, or remove the group.`;
  if (link.fights.length > 0) return `${never}: its chance is 0. Raise it, or remove the link.`;
  return `${never}: ${describeFights(link.when)} cannot happen. Change its conditions.`;
}

/** `adjust` links are nearly always meant to follow one another, which the mode "first" forbids. */
function remedy(link: Outline, by: readonly Outline[]): string {
  const paysAndGoesOn = (it: Outline): boolean => it.surelyPays.length > 0 && !it.stopsAfterPaying;
  const payer = by.find((other) => paysAndGoesOn(other) && (other.adjusts || link.adjusts));
  if (!payer) return 'Move it up.';
  const where = payer.path.length > 1 ? ' to the group' : '';
  return `In the mode "first", only one link applies. For both, add "mode": "stack"${where}.`;
}

function every({ when }: Outline): string {
  return describeFights(when).replace(/^(a|any) /, 'every ');
}

function idleStopMessage(link: Outline, nameOf: NameOf): string {
  return (
    `${nameOf(link.path)} can stop the chain, but nothing after it could have paid. ` +
    'To make the stop count, move it above a link that pays.'
  );
}
