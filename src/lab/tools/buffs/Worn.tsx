import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { optionsOf } from '../../../rules/index.js';
import type { ModifierChain, ModifierStep, Rulebook } from '../../../rules/index.js';
import { ranksOf } from '../../../rules/internal.js';
import type { Outfit } from '../../draft/buffs.js';
import { Button, LinkButton } from '../../parts/Button.js';
import { NumberField } from '../../parts/fields/NumberField.js';
import { inFull } from '../../parts/numbers.js';
import { buffsInWords, chainWith, labelOf, wornIn } from '../../draft/outfit.js';

interface Props {
  rulebook: Rulebook;
  worn: Outfit['worn'];
  /** One for each buff that is on. Absent if the stats cannot be worked out. */
  steps: readonly ModifierStep[] | undefined;
  onChange: (worn: Outfit['worn']) => void;
}

/** The rulebook's buffs, each to put on or take off, and the clock that wears them out. */
export function Worn({ rulebook, worn, steps, onChange }: Props): JSX.Element {
  const [elapsed, setElapsed] = useState(1);
  const [news, setNews] = useState<{ words: string; about: string }>();
  const clock = useRef<HTMLButtonElement>(null);
  const chain = chainWith(rulebook, worn);
  const tags = new Set(chain.modifiers.flatMap((modifier) => optionsOf(modifier).tags ?? []));
  const idsOf = (some: ModifierChain['modifiers']): string[] => some.map(({ id }) => id);

  function wear(next: ModifierChain, verb = 'came off', gone?: string[]): void {
    const nextWorn = wornIn(next, rulebook);
    gone ??= idsOf(chain.modifiers).filter((id) => !idsOf(next.modifiers).includes(id));
    const words = gone.length > 0 ? `${buffsInWords(rulebook, gone)} ${verb}.` : '';
    setNews({ words, about: JSON.stringify(nextWorn) });
    onChange(nextWorn);
  }

  function chip(id: string): JSX.Element {
    const label = labelOf(rulebook, id);
    const copies = chain.modifiers.filter((each) => each.id === id);
    const times = new Set(copies.flatMap(({ turns }) => (turns ? inFull(turns) : [])));
    const buff = rulebook.buffs?.[id];
    const ranks = buff && ranksOf(buff);
    const notes = [
      ranks
        ? `rank ${copies.length} of ${buff.maxStacks ?? ranks}`
        : copies.length > 1 && `× ${copies.length}`,
      times.size > 0 && `${[...times].join(' and ')} left`,
      steps?.some((step) => step.id === id && step.outcome === 'passed') && 'condition not met',
    ];
    return (
      <li key={id} class={copies.length > 0 ? 'on' : ''}>
        <button type="button" aria-label={`Put on ${label}`} onClick={() => wear(chain.with(id))}>
          {label}
        </button>{' '}
        {copies.length > 0 && (
          <>
            <span>{notes.filter(Boolean).join(' · ')}</span>{' '}
            <button
              type="button"
              class="take-off"
              aria-label={`Take off ${label}`}
              onClick={({ currentTarget }) => {
                // This button is about to go.
                currentTarget.parentElement?.querySelector('button')?.focus();
                wear(chain.without(id));
              }}
            >
              ×
            </button>
          </>
        )}
      </li>
    );
  }

  return (
    <>
      <p class="muted">Press a buff to put it on. Drag a step to move it.</p>
      <ul class="wardrobe" aria-label="Buffs to put on">
        {Object.keys(rulebook.buffs ?? {}).map(chip)}
      </ul>
      <div class="row">
        <NumberField
          label="Time to pass"
          value={elapsed}
          min={0}
          max={1e9}
          decimals
          onChange={setElapsed}
        />
        <Button
          buttonRef={clock}
          onClick={() => wear(chain.tick(elapsed), 'wore off', idsOf(chain.expiring(elapsed)))}
        >
          Let time pass
        </Button>
        {[...tags].map((tag) => (
          <LinkButton
            key={tag}
            onClick={() => {
              clock.current?.focus();
              wear(chain.without({ tag }));
            }}
          >
            Take off every {tag}
          </LinkButton>
        ))}
      </div>
      <p class="wardrobe-news" role="status">
        {news?.about === JSON.stringify(worn) && news.words}
      </p>
    </>
  );
}
