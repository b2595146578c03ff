import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Rulebook } from '../../../rules/index.js';
import { refusal, type Problems } from '../../draft/edit-rules.js';
import { termsOf } from '../../formula/complete.js';
import { FormulaField } from '../../formula/FormulaField.js';
import { Discard, Refusal } from '../../Refusal.js';
import { SelectField } from '../../SelectField.js';
import { TextField } from '../../setup/TextField.js';
import { useTyped } from '../../use-typed.js';
import { inFull } from '../numbers.js';
import { isList, readList, sectionsOf, switched, textsOf, WAYS } from './curve-texts.js';
import type { CurveTexts, LevelSections } from './curve-texts.js';

/** Puts these levels in force, or changes nothing and says why. */
export type SetLevels = (sections: LevelSections, typing?: string) => Problems;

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
  const { values, problems, set, retry, discard } = useTyped(inForce, (texts, field) => {
    const sections = sectionsOf(texts);
    return 'problem' in sections ? refusal(sections.problem) : setLevels(sections, field);
  });
  const { way } = values;
  const inFormula = isList(way)
    ? undefined
    : problems.find(({ path }) => path?.join('.') === `curve.${way}`);
  const reading = isList(way) && values[way] !== inForce[way] && readList(values[way], way);
  const typeIn =
    (key: keyof CurveTexts) =>
    (text: string): void =>
      set({ ...values, [key]: text }, key);

  return (
    <div class="curve-form" onFocusIn={retry}>
      <SelectField
        label="Levels are given as"
        value={way}
        options={WAYS}
        onChange={(next) => set(switched(values, next, rulebook))}
      />
      {isList(way) && (
        <TextField label={LABELS[way]} rows={3} value={values[way]} onInput={typeIn(way)} />
      )}
      {(way === 'toNext' || way === 'total') && (
        <>
          <TextField label="Last level" value={values.maxLevel} onInput={typeIn('maxLevel')} />
          <FormulaField
            label={LABELS[way]}
            value={values[way]}
            terms={termsOf(rulebook, 'curve')}
            problem={inFormula}
            onInput={typeIn(way)}
          />
        </>
      )}
      <Refusal problems={problems.filter((problem) => problem !== inFormula)} />
      <Discard {...{ problems, discard }} />
      {rulebook.levels && (
        <p class="muted">
          {sample(rulebook.levels)} {reading && 'notes' in reading && reading.notes.join(' ')}
        </p>
      )}
    </div>
  );
}
