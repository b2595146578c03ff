import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  optionsOf,
  type ModifierChain,
  type ModifierOptions,
  type ModifierStep,
  type Stats,
} from '../../../rules/index.js';
import { SortableList } from '../../../ui/SortableList.js';
import type { BuffPad } from '../../draft/buffs.js';
import type { Change } from '../../draft/store.js';
import { messageOf } from '../../message-of.js';
import { NumberField } from '../../NumberField.js';

interface Props {
  pad: BuffPad;
  change: Change;
  onDiscard: () => void;
}

const STATS = Object.entries({ attack: 'Attack', defence: 'Defence', maxHealth: 'Max health' });

function optionsInWords({ tags = [], priority, exclusive, stacking }: ModifierOptions): string {
  const others = Object.entries({ priority, exclusive, stacking }).filter(([, value]) => value);
  return [...tags.map((tag) => ['tag', tag]), ...others].map((pair) => pair.join(' ')).join(', ');
}

function effectOf(step: ModifierStep, steps: readonly ModifierStep[]): string {
  const { outcome, before, after, waitsFor = -1 } = step;
  if (outcome === 'passed') return 'Passes: not needed';
  if (outcome === 'waiting') return `Waits until ${steps[waitsFor]?.label} ends`;
  if (outcome === 'stopped') return 'Ends the chain';
  if (outcome === 'skipped') return 'Skipped: the curse came first';
  const changed = STATS.filter(([stat]) => before[stat] !== after[stat]);
  return (
    changed.map(([stat, label]) => `${label} ${before[stat]} → ${after[stat]}`).join(', ') ||
    'No change'
  );
}

function explain(
  chain: ModifierChain,
  stats: Stats,
): { stats?: Stats; steps: readonly ModifierStep[]; error?: string } {
  try {
    const { creature, steps } = chain.explain({ name: 'Goblin', stats });
    return { stats: creature.stats, steps };
  } catch (error) {
    return { steps: [], error: messageOf(error) };
  }
}

/** The modifier classes that an older draft holds, to look at, move and wear out. */
export function ScratchPad({ pad: { stats: base, chain }, change, onDiscard }: Props): JSX.Element {
  const setChain = (next: ModifierChain): void => change({ buffs: { stats: base, chain: next } });
  const [preview, setPreview] = useState<ModifierChain>();
  const nextTurn = useRef<HTMLButtonElement>(null);
  const { stats, steps, error } = explain(preview ?? chain, base);

  return (
    <section class="stack tool-part scratch-pad" aria-label="Your scratch pad">
      <h3>Your scratch pad</h3>
      <p class="muted">
        Kept from an earlier release, and not part of the rules. Each modifier works on the result
        above it.
      </p>
      <div class="row">
        {STATS.map(([stat, label]) => (
          <NumberField
            label={label}
            value={base[stat] ?? 0}
            min={0}
            max={9999}
            onChange={(value) =>
              change({ buffs: { stats: { ...base, [stat]: value }, chain } }, `buffs ${stat}`)
            }
          />
        ))}
      </div>
      <SortableList
        items={chain.modifiers}
        keyOf={({ id }) => id}
        labelOf={({ label }) => label}
        label="Modifiers"
        class="buff-list"
        onMove={(from, to) => setChain(chain.move(from, to))}
        onPreview={(move) => setPreview(move ? chain.move(move.from, move.to) : undefined)}
      >
        {(modifier, { grip, buttons }) => {
          const { id, label, turns } = modifier;
          const step = steps.find((each) => each.id === id);
          return (
            <div class={`buff ${step?.outcome ?? ''}`}>
              {grip}
              <p class="grow">
                <b>{label}</b>{' '}
                {turns && <span class="tag">{turns === 1 ? 'last turn' : `${turns} turns`}</span>}{' '}
                <span class="muted">{optionsInWords(optionsOf(modifier))}</span>{' '}
                <span class="fed">{step && effectOf(step, steps)}</span>
              </p>
              <button
                type="button"
                class="button small"
                aria-label={`Remove ${label}`}
                onClick={() => {
                  nextTurn.current?.focus();
                  setChain(chain.without(id));
                }}
              >
                ×
              </button>
              {buttons}
            </div>
          );
        }}
      </SortableList>
      <div class="row">
        <output class="buffed grow" aria-label="Stats with modifiers">
          {error && <span class="problem">{error}</span>}
          {stats &&
            STATS.map(([stat, label]) => (
              <span>
                {label} <b>{stats[stat]}</b>{' '}
              </span>
            ))}
        </output>
        <button
          ref={nextTurn}
          type="button"
          class="button small"
          onClick={() => setChain(chain.tick())}
        >
          Next turn
        </button>
        <button type="button" class="button small danger" onClick={onDiscard}>
          Discard the pad
        </button>
      </div>
    </section>
  );
}
