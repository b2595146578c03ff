import type { JSX } from 'preact';
import type { Rulebook } from '../../rules/index.js';
import { termsOf } from '../formula/complete.js';
import { FormulaField } from '../formula/FormulaField.js';
import { Discard, Refusal } from '../Refusal.js';
import { useTyped } from '../use-typed.js';
import type { FormProps, Sections } from './form-props.js';
import { atItsLevel, readLevels } from './lines.js';
import { SelectField } from '../SelectField.js';
import { TextField } from './TextField.js';

const WAYS = {
  none: 'No levels',
  list: 'A list',
  toNext: 'XP to the next level',
  total: 'Total XP at a level',
};

type Texts = Record<'list' | 'maxLevel' | 'toNext' | 'total', string> & { way: keyof typeof WAYS };

function textsOf({ curve, levels }: Rulebook): Texts {
  const listed = levels ? 'list' : 'none';
  return {
    way: curve ? (curve.total === undefined ? 'toNext' : 'total') : listed,
    list: (levels ?? [100, 250, 500]).join(', '),
    maxLevel: String(levels ? levels.length + 1 : 50),
    toNext: String(curve?.toNext ?? '100 * level'),
    total: String(curve?.total ?? '10 * level ^ 3'),
  };
}

function sectionsOf(texts: Texts): Sections {
  const { way, list, maxLevel } = texts;
  return {
    levels: way === 'list' ? readLevels(list) : undefined,
    curve: way === 'toNext' || way === 'total' ? { maxLevel, [way]: texts[way] } : undefined,
  };
}

function sample(levels: readonly number[]): string {
  const shown = [...new Set([2, 3, 10, levels.length + 1])].filter((level) => levels[level - 2]);
  const starts = shown.map(
    (level) => `level ${level} at ${levels[level - 2]?.toLocaleString('en')}`,
  );
  return `In total XP: ${starts.join(', ')}.`;
}

export function LevelsForm({ rulebook, edit }: FormProps): JSX.Element {
  const { values, problems, set, retry, discard } = useTyped(textsOf(rulebook), (texts, field) =>
    edit(sectionsOf(texts), field),
  );
  const { way } = values;
  const inFormula = problems.find(({ path }) => path === `curve.${way}`);
  const typeIn =
    (key: keyof Texts) =>
    (text: string): void =>
      set({ ...values, [key]: text }, key);

  return (
    <div class="named-form levels-form" onFocusIn={retry}>
      <SelectField
        label="Levels are given as"
        value={way}
        options={WAYS}
        // A list that takes over from a curve starts as that curve's levels.
        onChange={(next) =>
          set({ ...values, way: next, ...(rulebook.curve && { list: textsOf(rulebook).list }) })
        }
      />
      {way === 'list' && (
        <TextField
          label="The total XP at which level 2, 3, … begin"
          rows={4}
          value={values.list}
          onInput={typeIn('list')}
        />
      )}
      {(way === 'toNext' || way === 'total') && (
        <>
          <TextField label="Last level" value={values.maxLevel} onInput={typeIn('maxLevel')} />
          <FormulaField
            label={way === 'total' ? 'XP at which level begins' : 'XP from level to the next'}
            value={values[way]}
            terms={termsOf(rulebook, 'curve')}
            problem={inFormula}
            onInput={typeIn(way)}
          />
        </>
      )}
      <Refusal problems={problems.filter((problem) => problem !== inFormula).map(atItsLevel)} />
      <Discard {...{ problems, discard }} />
      {rulebook.levels && <p class="muted">{sample(rulebook.levels)}</p>}
    </div>
  );
}
