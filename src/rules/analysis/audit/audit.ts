import { Budget } from '../../budget.js';
import { ALLOWED } from '../../prices.js';
import type { XpBonusChain } from '../../xp/chain.js';
import type { ChainMode } from '../../xp/verdict.js';
import { checkChain } from '../arguments.js';
import type { Box } from './boxes.js';
import { idleStopMessage, unreachableMessage, type NameOf } from './messages.js';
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
