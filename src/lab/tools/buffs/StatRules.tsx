import type { JSX } from 'preact';
import { ModifierChain, type StatRule } from '../../../rules/index.js';
import { OWN_MODIFIERS } from '../../draft/raise-stat.js';
import { NumberField } from '../../NumberField.js';
import { MAX_NUMBER, STATS } from './buff-kinds.js';

interface Props {
  chain: ModifierChain;
  onChange: (chain: ModifierChain, typing?: string) => void;
}

/** By way of JSON, as a new chain would sort the modifiers by priority and undo the user's moves. */
function withRule(chain: ModifierChain, stat: string, rule: StatRule | undefined): ModifierChain {
  const rules = Object.entries({ ...chain.stats, [stat]: rule }).filter(([, each]) => each);
  const saved = { ...chain.toJSON(), version: 2, stats: Object.fromEntries(rules) };
  return ModifierChain.fromJSON(saved, OWN_MODIFIERS);
}

/** The chain's declared stats, folded away. */
export function StatRules({ chain, onChange }: Props): JSX.Element {
  const declared = STATS.flatMap(([stat, label]) => (chain.stats[stat] ? label : []));
  return (
    <details class="buff-more">
      <summary>Rounding and limits{declared.length > 0 && `: ${declared.join(', ')}`}</summary>
      <p class="muted">
        A stat is rounded down, and stops at 0, after each modifier. Tick one to round and limit it
        only once, at the end.
      </p>
      {STATS.map(([stat, label]) => {
        const rule = chain.stats[stat];
        const { decimals = 0, min = 0, max = MAX_NUMBER } = rule ?? {};
        const edit = (part: keyof StatRule) => (value: number) =>
          onChange(withRule(chain, stat, { ...rule, [part]: value }), `rule ${stat} ${part}`);
        return (
          <div class="row" role="group" aria-label={`Rule for ${label}`}>
            <label class="tick">
              <input
                type="checkbox"
                checked={rule !== undefined}
                onChange={() => onChange(withRule(chain, stat, rule ? undefined : { max }))}
              />
              {label}
            </label>
            {rule && (
              <div class="row">
                <NumberField
                  label="Decimals"
                  value={decimals}
                  min={0}
                  max={9}
                  onChange={edit('decimals')}
                />
                <NumberField label="Lowest" value={min} max={max} decimals onChange={edit('min')} />
                <NumberField
                  label="Highest"
                  value={max}
                  min={min}
                  decimals
                  onChange={edit('max')}
                />
              </div>
            )}
          </div>
        );
      })}
    </details>
  );
}
