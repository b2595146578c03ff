import type { JSX } from 'preact';
import {
  DEFAULT_STEPS,
  poolOf,
  ranksOf,
  type Buff,
  type Path,
  type Diagnostic,
} from '../../../rules/internal.js';
import { refusal } from '../../draft/problems.js';
import { termsOf } from '../../formula/complete.js';
import { FormulaField } from '../../formula/FormulaField.js';
import { SelectField } from '../../parts/fields/SelectField.js';
import { isAt } from '../../draft/problems.js';
import { TextField } from '../../parts/fields/TextField.js';
import { Form, useForm } from '../../parts/Form.js';
import type { EntryProps } from '../../parts/NamedList.js';
import { buffOf, buffTexts, possibleEffects, type Effect } from './form-texts.js';
import { Rows } from '../../parts/Rows.js';

const LABELS = {
  label: 'Shown as',
  turns: 'Lasts, in turns or seconds',
  slot: 'Slot, for equipment',
  maxStacks: 'Most copies',
  tags: 'Tags, to take it off by',
};

const STACKINGS: Record<string, string> = {
  '': 'Not set',
  replace: 'Replace',
  refresh: 'Refresh',
  extend: 'Extend',
  renew: 'Renew',
};

const AT_THE_LIMIT: Record<string, string> = {
  refresh: 'keeps the longer of the old time and the new',
  extend: 'adds the new time to the old',
};

/** What Most copies and Stacking come to together. */
function againInWords(most: string, buff: Buff): string {
  const { stacking = 'replace', turns } = buff;
  if (!most) return 'Put on again, it adds another copy.';
  if (!turns && ranksOf(buff)) return `Put on again, it goes up a rank, as far as ${most}.`;
  if (!turns) return most === '1' ? 'Only one can be on.' : `Up to ${most} copies can be on.`;
  const time = AT_THE_LIMIT[stacking] ?? 'starts its time again';
  if (most === '1') return `Put on again, it ${time}.`;
  const rest =
    stacking === 'renew'
      ? 'All start their time again'
      : `Then the one closest to running out ${time}`;
  return `Put on again, it adds a copy, up to ${most}. ${rest}.`;
}

/** A fault in one rank has its column in that rank, not in the box. So the rank is named instead. */
function withRank(problem: Diagnostic | undefined): Diagnostic | undefined {
  const rank = problem?.path?.[5];
  if (!problem || rank === undefined) return problem;
  const message = `Rank ${Number(rank) + 1}: ${problem.message}`;
  return { code: problem.code, message };
}

const areRivals = (a: Effect, b: Effect): boolean => a.stat === b.stat && a.pool === b.pool;

export function BuffForm({ rulebook, name, save }: EntryProps): JSX.Element {
  const buff = rulebook.buffs?.[name] ?? { stats: {} };
  const form = useForm(buffTexts(name, buff), (texts) => {
    const twice = texts.effects.find(
      (effect, index, all) => all.findIndex((other) => areRivals(effect, other)) < index,
    );
    return twice
      ? refusal(`Two effects go into the pool ${twice.pool} of ${twice.stat}. Change one.`)
      : save(texts.name.trim(), buffOf(texts, buff));
  });
  const { values, problems, set, field } = form;
  const { effects } = values;
  const at = (...path: Path): Diagnostic | undefined =>
    problems.find((problem) => isAt(problem, ['buffs', values.name.trim(), ...path]));
  const inBoxes = [at('when'), ...effects.map(({ stat, pool }) => at('stats', stat, pool))];
  const terms = termsOf(rulebook, 'stat');

  const usualMost = String(ranksOf(buff) ?? (buff.stacking || buff.slot ? 1 : ''));
  const possible = possibleEffects(rulebook);
  const unused = possible.filter((each) => !effects.some((effect) => areRivals(each, effect)));
  const poolsIn = (some: Effect[], stat: string): string[] =>
    some.flatMap((each) => (each.stat === stat ? each.pool : []));

  function onStat(effect: Effect, stat: string): Effect {
    const free = poolsIn(unused, stat);
    const [pool = effect.pool] = free.includes(effect.pool) ? [] : free;
    return { ...effect, stat, pool };
  }

  function stepOf({ stat, pool }: Effect): string | undefined {
    const { steps = DEFAULT_STEPS } = rulebook.stats?.[stat] ?? {};
    const step = steps.find((each) => poolOf(each)?.pool === pool);
    return step && `Goes into ${step.to}. For ranks, write a list: [5, 8, 12]`;
  }

  return (
    <Form of={form} inBoxes={inBoxes} placeOf={([, , key]) => LABELS[key as keyof typeof LABELS]}>
      <TextField label="Name in the game’s code" {...field('name')} />
      <TextField label={LABELS.label} placeholder={values.name} {...field('label')} />
      <Rows
        noun="Effect"
        addLabel="Add an effect"
        rows={effects}
        fresh={unused[0]}
        onChange={(next) => set({ ...values, effects: next })}
      >
        {(effect, put) => (
          <>
            <SelectField
              label="Stat"
              value={effect.stat}
              options={possible.map(({ stat }) => stat)}
              onChange={(stat) => put(onStat(effect, stat))}
            />
            <SelectField
              label="Pool"
              value={effect.pool}
              options={[...poolsIn(possible, effect.stat), effect.pool]}
              onChange={(pool) => put({ ...effect, pool })}
            />
            <FormulaField
              label="Amount"
              hint={stepOf(effect)}
              value={effect.amount}
              terms={terms}
              problem={withRank(at('stats', effect.stat, effect.pool))}
              onInput={(amount) => put({ ...effect, amount })}
            />
          </>
        )}
      </Rows>
      <TextField label={LABELS.turns} placeholder="For ever" {...field('turns')} />
      <TextField label={LABELS.slot} placeholder="Such as weapon" {...field('slot')} />
      <TextField
        label={LABELS.maxStacks}
        placeholder={usualMost || 'No limit'}
        {...field('maxStacks')}
      />
      <SelectField
        label="Stacking"
        value={values.stacking}
        options={STACKINGS}
        onChange={(stacking) => set({ ...values, stacking })}
      />
      <p class="muted">{againInWords(String(buff.maxStacks ?? usualMost), buff)}</p>
      <FormulaField
        label="Only when"
        placeholder="Always"
        terms={terms}
        problem={at('when')}
        {...field('when')}
      />
      <TextField label={LABELS.tags} placeholder="curse, magic" {...field('tags')} />
    </Form>
  );
}
