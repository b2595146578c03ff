import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Link } from '../../../rules/index.js';
import { useStore } from '../../draft/use-store.js';
import { adjusts, dealsInTotals, keyOf, wordingOf } from '../../links.js';
import { LinkButton } from '../../parts/Button.js';
import { CopyTable } from '../../parts/sheet/Sheet.js';
import { MAX_RANKED_LINKS, type Tier } from '../../work/orders.js';
import { useJob } from '../../work/use-job.js';
import type { ToolProps } from '../tab-names.js';
import './orders.css';

const PAGE = 10;
const MAX_NAMED = 24;

interface TierProps {
  tier: Tier;
  current: string;
  labelOf: (id: string) => string;
  onApply: (order: readonly string[]) => void;
}

function TierRow({
  tier: { expectedXp, orders },
  current,
  labelOf,
  onApply,
}: TierProps): JSX.Element {
  const [limit, setLimit] = useState(1);
  const hidden = orders.length - limit;
  return (
    <li class="tier">
      <p class="tier-xp">
        <b>{expectedXp.decimal}</b>{' '}
        <span class="muted">
          {expectedXp.fraction === expectedXp.decimal ? 'XP' : expectedXp.fraction}
        </span>
      </p>
      <div class="tier-orders">
        {orders.slice(0, limit).map((order) => {
          const inUse = keyOf(order) === current;
          return (
            <button
              type="button"
              class="order"
              aria-disabled={inUse}
              onClick={() => inUse || onApply(order)}
            >
              <span>
                {order.slice(0, MAX_NAMED).map((id, index) => (
                  <>
                    {index > 0 && ' › '}
                    <span class="order-link">{labelOf(id)}</span>
                  </>
                ))}
                {order.length > MAX_NAMED && ` › and ${order.length - MAX_NAMED} more`}
              </span>{' '}
              <b>{inUse ? 'In use' : 'Apply'}</b>
            </button>
          );
        })}
        {orders.length > 1 && (
          <LinkButton onClick={() => setLimit(hidden > 0 ? limit + PAGE : 1)}>
            {hidden > 0
              ? `${hidden.toLocaleString('en')} more ${hidden > 1 ? 'pay' : 'pays'} the same`
              : 'Show fewer'}
          </LinkButton>
        )}
      </div>
    </li>
  );
}

/** The links in this order. Those switched off keep their places. */
function inOrder(links: readonly Link[], order: readonly string[]): Link[] {
  const queue = links.filter(({ enabled }) => enabled);
  const place = new Map(order.map((id, index) => [id, index]));
  queue.sort((a, b) => (place.get(a.id) ?? 0) - (place.get(b.id) ?? 0));
  return links.map((link) => (link.enabled && queue.shift()) || link);
}

export function Orders({ draft: { rulebook, fight }, active }: ToolProps): JSX.Element | null {
  const { edit } = useStore();
  const input = useMemo(() => ({ rulebook, fight }), [rulebook, fight]);
  const { result, error, busy } = useJob('orders', active ? input : undefined);
  const [limit, setLimit] = useState(PAGE);
  if (!active) return null;

  const wording = wordingOf(rulebook);
  const ids = rulebook.chain.filter(({ enabled }) => enabled).map(({ id }) => id);
  if (ids.length < 2) return <p class="muted">Order starts to matter with two links.</p>;
  const tiers = result?.tiers ?? [];
  const count = tiers.reduce((sum, { orders }) => sum + orders.length, 0).toLocaleString('en');
  // A cap or a split is there to take away, so the order that pays most may well defeat it.
  const [best, isContest] = adjusts(rulebook) ? ['highest', false] : ['best', true];
  const all = ids.reduce((product, _, index) => product * (index + 1), 1).toLocaleString('en');
  const playable =
    count === all
      ? `All ${all} orders of this chain`
      : `The orders that do not fail (${count} of ${all})`;
  const labelOf = (id: string): string => wording.get(keyOf([id]))?.label ?? id;
  const apply = (order: readonly string[]): unknown =>
    edit({ chain: inOrder(rulebook.chain, order) });

  return (
    <div class="stack" aria-busy={busy}>
      <p class={error ? 'problem' : 'muted'}>
        {error ??
          (result?.complete
            ? `${playable} for this fight, ${best} first.`
            : result
              ? `Beyond ${MAX_RANKED_LINKS} links there are too many orders to list. This is the ${best} for this fight.`
              : 'Ranking the orders…')}
        {result && dealsInTotals(rulebook) && ' Figures are the total paid, base XP included.'}
        {result &&
          !isContest &&
          ' An order may pay more only because it gets round a cap or a penalty.'}
      </p>
      <ol class={`tiers fades ${isContest ? 'contest' : ''}`}>
        {tiers.slice(0, limit).map((tier) => (
          <TierRow
            key={tier.expectedXp.fraction}
            tier={tier}
            current={keyOf(ids)}
            labelOf={labelOf}
            onApply={apply}
          />
        ))}
      </ol>
      {tiers.length > limit && (
        <LinkButton onClick={() => setLimit(limit + 5 * PAGE)}>
          Show lower ranks ({tiers.length - limit} left)
        </LinkButton>
      )}
      {!busy && !error && (!isContest || ids.length > 3) && (
        <div role="group" aria-label="The orders">
          <CopyTable
            caption="the orders"
            heads={['Order', 'XP']}
            rows={tiers.flatMap(({ orders, expectedXp }) =>
              orders.map((order) => [order.map(labelOf).join(' › '), Number(expectedXp.decimal)]),
            )}
          />
        </div>
      )}
    </div>
  );
}
