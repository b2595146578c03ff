import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import type { BandedRow } from '../../work/level-bands.js';
import { NumberField } from '../../parts/fields/NumberField.js';
import { SelectField } from '../../parts/fields/SelectField.js';
import type { ScalePlan } from '../../work/scale/scale-levels.js';
import { useJob } from '../../work/use-job.js';
import type { SetLevels } from './CurveForm.js';
import { fightsInWords } from './levels-view.js';

interface Props {
  rulebook: Rulebook;
  rows: readonly BandedRow[];
  setLevels: SetLevels;
}

const MEASURES = { fightsSoFar: 'to reach', fights: 'to leave' };

/** "Level 30 should take 400 fights." */
export function ScaleLevels({ rulebook, rows, setLevels }: Props): JSX.Element {
  const [wishes, setWishes] = useState<Partial<ScalePlan>>({});
  const [plan, setPlan] = useState<ScalePlan>();
  const { measure = 'fightsSoFar' } = wishes;
  const top = (rulebook.levels?.length ?? 0) + 1;
  const { level = top } = wishes;
  const isLast = measure === 'fights' && level === top;
  const obstacle =
    (level > top && `These rules have no level ${level}.`) ||
    (isLast && `Level ${top} is the last, so nobody leaves it.`) ||
    (measure === 'fightsSoFar' &&
      level === 1 &&
      'Everyone starts at level 1, so it takes no fights to reach.');
  const { wanted = Math.round(rows[level - 1]?.[measure] || 1) } = wishes;

  // Another edit in the meantime calls it off.
  const pending = plan?.rulebook === rulebook ? plan : undefined;
  const { result, error, busy } = useJob('scale', pending);
  const scaled = useRef<{ rulebook?: Rulebook; words: string; failed: boolean }>(undefined);
  if (scaled.current) scaled.current.rulebook ??= rulebook;
  useEffect(() => {
    if (!pending || busy || !result) return;
    const factor = Number(result.factor.toPrecision(2));
    const takes = `${fightsInWords(result.fights)} ${MEASURES[pending.measure]}`;
    const done = `Level ${pending.level} now takes ${takes}. Every level costs about ${factor} times what it did.`;
    const [problem] = setLevels(result.sections);
    scaled.current = { words: problem?.message ?? done, failed: problem !== undefined };
    setPlan(undefined);
  }, [result]);

  function submit(event: Event): void {
    event.preventDefault();
    if (!obstacle) setPlan({ rulebook, level, measure, wanted });
  }

  return (
    <form class="stack" aria-label="Scale the levels" onSubmit={submit}>
      <h3>Scale</h3>
      <div class="row">
        <NumberField
          label="Make level"
          value={level}
          min={1}
          onChange={(next) => setWishes({ ...wishes, level: next })}
        />
        <NumberField
          label="take this many"
          value={wanted}
          min={1}
          max={1e9}
          onChange={(next) => setWishes({ ...wishes, wanted: next })}
        />
        <SelectField
          label="fights"
          value={measure}
          options={MEASURES}
          onChange={(next) => setWishes({ ...wishes, measure: next })}
        />
        <button class="button small primary">Scale the levels</button>
      </div>
      <p role="status">
        {obstacle && <span class="problem">{obstacle}</span>}
        {busy && <span class="muted">Scaling…</span>}
        {pending && !busy && error && <span class="problem">{error}</span>}
        {!pending && scaled.current?.rulebook === rulebook && (
          <span class={scaled.current.failed ? 'problem' : 'done'}>{scaled.current.words}</span>
        )}
      </p>
    </form>
  );
}
