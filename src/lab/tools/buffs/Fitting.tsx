import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { moved } from '../../../arena/index.js';
import type { BuffExample, Rulebook } from '../../../rules/index.js';
import { DEFAULT_STEPS } from '../../../rules/internal.js';
import type { Outfit } from '../../draft/buffs.js';
import { asWritten } from '../../draft/document.js';
import { useStore } from '../../draft/use-store.js';
import { FactInput } from '../../parts/fields/FactInput.js';
import type { Facts } from '../../facts.js';
import { failureOf } from '../../failure.js';
import { SaveButton } from '../../parts/SaveButton.js';
import {
  exampleOf,
  explain,
  factsRead,
  filledIn,
  outfitOf,
  outfitOfExample,
  type Explained,
} from '../../draft/outfit.js';
import { CopyTable } from '../../parts/sheet/Sheet.js';
import type { ToolProps } from '../tab-names.js';
import { StatSteps, type Move } from './StatSteps.js';
import { Worn } from './Worn.js';

type StepMove = Move & { stat: string };

function withStepMoved(rulebook: Rulebook, { stat, from, to }: StepMove): Rulebook {
  const { steps = DEFAULT_STEPS, ...rest } = rulebook.stats?.[stat] ?? {};
  const stats = { ...rulebook.stats, [stat]: { ...rest, steps: moved(steps, from, to) } };
  return { ...asWritten(rulebook), stats };
}

function attempt(rulebook: Rulebook, outfit: Outfit): { explained?: Explained; error?: string } {
  try {
    return { explained: explain(rulebook, outfit) };
  } catch (error) {
    return { error: failureOf(error, rulebook) };
  }
}

const holds = (whole: Facts, part: Facts): boolean =>
  Object.entries(part).every(([name, value]) => whole[name] === value);

/** A creature to put the rulebook's buffs on, and each stat's way to its figure. */
export function Fitting({ draft }: Pick<ToolProps, 'draft'>): JSX.Element {
  const { change, edit } = useStore();
  const { rulebook } = draft;
  const { stats = {}, buffExamples = [] } = rulebook;
  const facts = factsRead(rulebook);
  // The move that a drag would make if it ended now.
  const [preview, setPreview] = useState<StepMove>();
  const outfit = outfitOf(draft);
  const given = filledIn(outfit.given, rulebook, facts);
  const shown = preview ? withStepMoved(rulebook, preview) : rulebook;
  const { explained, error } = attempt(shown, { ...outfit, given });
  const example = explained && exampleOf(rulebook, given, explained);
  const names = Object.keys(stats);
  const owns = names.map((name) => ({
    name,
    label: `Own ${stats[name]?.label ?? name}`,
    kind: 'number' as const,
  }));

  function covers(saved: BuffExample, { buffs, stats: figures }: BuffExample): boolean {
    if (JSON.stringify(saved.buffs) !== JSON.stringify(buffs)) return false;
    const theirs = filledIn(outfitOfExample(rulebook, saved).given, rulebook, facts);
    return holds(theirs, given) && holds(saved.stats, figures);
  }

  return (
    <section class="stack fitting" aria-label="Try them on">
      <h3>Try them on</h3>
      <div class="row creature" role="group" aria-label="The creature">
        {[...owns, ...facts].map((fact) => (
          <FactInput
            key={fact.name}
            fact={fact}
            value={given[fact.name] ?? 0}
            onChange={(value) =>
              change({ outfit: { ...outfit, given: { ...outfit.given, [fact.name]: value } } })
            }
          />
        ))}
      </div>
      {rulebook.buffs && (
        <Worn
          rulebook={rulebook}
          worn={outfit.worn}
          steps={explained?.steps}
          onChange={(worn) => change({ outfit: { ...outfit, worn } })}
        />
      )}
      {error && (
        <p class="problem" role="alert">
          {error}
        </p>
      )}
      {Object.entries(stats).map(([name, stat]) => (
        <StatSteps
          key={name}
          name={name}
          stat={stat}
          explained={explained?.stats?.[name]}
          preview={preview?.stat === name ? preview : undefined}
          isAlone={names.length === 1}
          onPreview={(move) => setPreview(move && { ...move, stat: name })}
          onMove={(move) => edit(withStepMoved(rulebook, { ...move, stat: name }))}
        />
      ))}
      {example && (
        <div class="row">
          <SaveButton
            rulebook={rulebook}
            saved={buffExamples.some((each) => covers(each, example))}
            onSave={() => edit({ buffExamples: [...buffExamples, example] })}
          />
          <CopyTable
            caption="the stats"
            heads={['Stat', 'Base', 'With buffs']}
            rows={Object.entries(explained.stats ?? {}).map(([name, { base, value }]) => [
              name,
              base,
              value,
            ])}
          />
        </div>
      )}
    </section>
  );
}
