import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import { refusal, type Problems } from '../../draft/problems.js';
import { termsOf } from '../../formula/complete.js';
import { FormulaField } from '../../formula/FormulaField.js';
import { Button } from '../../parts/Button.js';
import { SelectField } from '../../parts/fields/SelectField.js';
import { TextField } from '../../parts/fields/TextField.js';
import { Form, useForm } from '../../parts/Form.js';
import { inFull } from '../../parts/numbers.js';
import { isList, readList, sectionsOf, switched, textsOf, WAYS } from './curve-texts.js';
import type { CurveTexts, LevelSections } from './curve-texts.js';

/** Puts these levels in force, or changes nothing and says why. */
export type SetLevels = (sections: LevelSections) => Problems;

const LABELS = {
  totals: 'The total XP at which level 2, 3, … begin',
  costs: 'The XP from level 1 to 2, from 2 to 3, …',
  total: 'XP at which level begins',
  toNext: 'XP from level to the next',
};

function sample(levels: readonly number[]): string {
  const shown = [...new Set([2, 3, 10, levels.length + 1])].filter((level) => levels[level - 2]);
  const starts = shown.map((level) => `level ${level} at ${inFull(levels[level - 2] ?? 0)}`);
  return `In total XP: ${starts.join(', ')}.`;
}

export function CurveForm(props: { rulebook: Rulebook; setLevels: SetLevels }): JSX.Element {
  const { rulebook, setLevels } = props;
  const inForce = useMemo(() => textsOf(rulebook), [rulebook]);
  // Another way of giving the levels replaces those that there are, so it waits to be confirmed.
  const waits = (texts: CurveTexts): boolean =>
    texts.way !== inForce.way && rulebook.levels !== undefined;
  const apply = (texts: CurveTexts): Problems => {
    const sections = sectionsOf(texts);
    return 'problem' in sections ? refusal(sections.problem) : setLevels(sections);
  };
  const form = useForm({ ...inForce, isConfirmed: false }, (texts) =>
    waits(texts) && !texts.isConfirmed ? [] : apply(texts),
  );
  const { values, problems, set, field } = form;
  const { way } = values;
  const inFormula = isList(way)
    ? undefined
    : problems.find(({ path }) => path?.join('.') === `curve.${way}`);
  const reading = isList(way) && values[way] !== inForce[way] && readList(values[way], way);

  function confirm({ currentTarget }: { currentTarget: HTMLElement }): void {
    // This button is about to go.
    currentTarget.closest('.curve-form')?.querySelector('select')?.focus();
    set({ ...values, isConfirmed: true });
  }

  return (
    <Form of={form} inBoxes={[inFormula]} class="curve-form">
      <SelectField
        label="Levels are given as"
        value={way}
        options={WAYS}
        onChange={(next) => set({ ...switched(values, next, rulebook), isConfirmed: false })}
      />
      {waits(values) && (
        <p class="row">
          <span class="grow">The levels stay as they are until you replace them.</span>
          <Button class="primary" onClick={confirm}>
            {way === 'none' ? 'Remove the levels' : 'Replace the levels'}
          </Button>
        </p>
      )}
      {isList(way) && <TextField label={LABELS[way]} rows={3} {...field(way)} />}
      {(way === 'toNext' || way === 'total') && (
        <>
          <TextField label="Last level" {...field('maxLevel')} />
          <FormulaField
            label={LABELS[way]}
            terms={termsOf(rulebook, 'curve')}
            problem={inFormula}
            {...field(way)}
          />
        </>
      )}
      {rulebook.levels && !waits(values) && (
        <p class="muted">
          {sample(rulebook.levels)} {reading && 'notes' in reading && reading.notes.join(' ')}
        </p>
      )}
    </Form>
  );
}
