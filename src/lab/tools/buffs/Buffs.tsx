import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import goblinUrl from '../../../../assets/enemies/goblin.svg?no-inline';
import {
  optionsOf,
  type ModifierChain,
  type ModifierStep,
  type Stats,
} from '../../../rules/index.js';
import { SortableList } from '../../../ui/SortableList.js';
import { FIRST_BUFFS } from '../../draft/buffs.js';
import { messageOf } from '../../message-of.js';
import { NumberField } from '../../NumberField.js';
import type { ToolProps } from '../tool-props.js';
import { AddBuff } from './AddBuff.js';
import { MAX_NUMBER, STATS } from './buff-kinds.js';
import { optionsInWords } from './new-buff.js';
import { StatRules } from './StatRules.js';
import './buffs.css';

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

export function Buffs({ draft, change, active }: ToolProps): JSX.Element | null {
  const { stats: base, chain } = draft.buffs ?? FIRST_BUFFS;
  const setChain = (next: ModifierChain, typing?: string): void =>
    change({ buffs: { stats: base, chain: next } }, typing);
  const [preview, setPreview] = useState<ModifierChain>();
  const nextTurn = useRef<HTMLButtonElement>(null);
  if (!active) return null;
  const { stats, steps, error } = explain(preview ?? chain, base);
  const tags = new Set(chain.modifiers.flatMap((modifier) => optionsOf(modifier).tags ?? []));

  function cleanse(tag: string): void {
    // The button that was pressed is about to go.
    nextTurn.current?.focus();
    setChain(chain.without({ tag }));
  }

  return (
    <div class="stack">
      <div class="row">
        <img class="buffs-creature" src={goblinUrl} alt="A goblin" width="60" height="60" />
        {STATS.map(([stat, label]) => (
          <NumberField
            label={label}
            value={base[stat] ?? 0}
            min={0}
            max={MAX_NUMBER}
            onChange={(value) =>
              change({ buffs: { stats: { ...base, [stat]: value }, chain } }, `buffs ${stat}`)
            }
          />
        ))}
        <p class="muted grow buffs-hint">
          A scratch pad, not part of the rules. Each modifier works on the result above it.
        </p>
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
                <span class="muted buff-options">
                  {optionsInWords(optionsOf(modifier)).join(', ')}
                </span>{' '}
                <span class="effect">{step && effectOf(step, steps)}</span>
              </p>
              <button
                type="button"
                class="button small"
                aria-label={`Remove ${label}`}
                onClick={() => setChain(chain.without(id))}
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
        {[...tags].map((tag) => (
          <button key={tag} type="button" class="button small cleanse" onClick={() => cleanse(tag)}>
            Cleanse {tag}
          </button>
        ))}
        <button
          ref={nextTurn}
          type="button"
          class="button small"
          onClick={() => setChain(chain.tick())}
        >
          Next turn
        </button>
      </div>
      <AddBuff chain={chain} onChange={setChain} />
      <StatRules chain={chain} onChange={setChain} />
    </div>
  );
}
