import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { moved } from '../../arena/index.js';
import type { Rulebook } from '../../rules/index.js';
import { useStore } from '../draft/use-store.js';
import {
  declaredFacts,
  fittingValue,
  knownFacts,
  type FactValue,
  type KnownFact,
} from '../facts.js';
import { termsOf } from '../formula/complete.js';
import { FormulaField } from '../formula/FormulaField.js';
import { factsNamed } from '../links.js';
import { Button, LinkButton, once } from '../parts/Button.js';
import { SelectField } from '../parts/fields/SelectField.js';
import { isAt, placeProblems } from '../draft/problems.js';
import { choicesOf } from '../draft/rename/choices.js';
import { Form, useForm } from '../parts/Form.js';
import { WeightsInput, type Weights } from './WeightsInput.js';

type Row = [name: string, value: FactValue | Weights];

const STREAKS = ['winStreak', 'loseStreak'];
const RIVALS: Partial<Record<string, string>> = { enemyLevel: 'levelGap', levelGap: 'enemyLevel' };
const STARTS: Partial<Record<string, FactValue>> = {
  baseXp: '20 * level',
  won: 'roll(100) <= 80',
  enemyLevel: 'level',
  levelGap: 0,
};

export function TypicalFightForm({ rulebook }: { rulebook: Rulebook }): JSX.Element {
  const { edit } = useStore();
  const typed = useForm<readonly Row[]>(Object.entries(rulebook.typicalFight ?? {}), (rows) => {
    const typicalFight = rows.length > 0 ? Object.fromEntries(rows) : undefined;
    return placeProblems(edit({ typicalFight }), ['typicalFight'], rulebook);
  });
  const { values: rows, problems, set } = typed;
  const names = rows.map(([name]) => name);
  const form = useRef<HTMLDivElement>(null);
  const focus = (selector: string): void =>
    void requestAnimationFrame(() => form.current?.querySelector<HTMLElement>(selector)?.focus());

  // A career keeps the level and the streaks itself.
  const facts = [...knownFacts({}).reverse(), ...declaredFacts(rulebook)];
  const free = facts.filter(
    ({ name }) =>
      !['level', ...STREAKS, ...names, ...names.map((each) => RIVALS[each])].includes(name),
  );
  const [picked, setPicked] = useState('');
  const likely = [picked, 'baseXp', ...factsNamed(rulebook), ...Object.keys(rulebook.facts ?? {})];
  const [next = free[0]] = likely.flatMap((name) => free.filter((fact) => fact.name === name));
  const labelOf = (name: string): string => facts.find((fact) => fact.name === name)?.label ?? name;
  const inRows = rows.map(([name, value]) =>
    typeof value === 'object'
      ? undefined
      : problems.find((problem) => isAt(problem, ['typicalFight', name])),
  );

  function add(fact: KnownFact): void {
    // The base XP mostly follows the enemy's level, and a formula reads only the facts above it.
    const at =
      fact.name in RIVALS && names.includes('baseXp') ? names.indexOf('baseXp') : rows.length;
    set(rows.toSpliced(at, 0, [fact.name, STARTS[fact.name] ?? fittingValue(fact)]));
    focus(`.typical-row:nth-of-type(${at + 1}) textarea`);
  }

  function give(name: string, value: Row[1]): void {
    set(rows.map((row) => (row[0] === name ? [name, value] : row)));
  }

  function switchWay(name: string, value: Row[1]): void {
    const choices = choicesOf(rulebook, name);
    const evenly = Object.fromEntries(choices.map((choice) => [choice, 1]));
    give(name, typeof value === 'object' ? (choices[0] ?? '') : evenly);
  }

  function remove(index: number): void {
    set(rows.filter((_, at) => at !== index));
    focus('select');
  }

  return (
    <div ref={form} class="stack">
      <p class="muted">
        The fights that Levels counts. Give a fact a value, or a formula of <code>level</code>, dice
        such as <code>2d6</code> and the facts above it. The others keep their defaults.
      </p>
      <Form of={typed} inBoxes={inRows} class="stack">
        {rows.map(([name, value], index) => (
          <div key={name} class="typical-row">
            {typeof value === 'object' ? (
              <WeightsInput
                label={`${labelOf(name)}, by weight`}
                choices={choicesOf(rulebook, name)}
                weights={value}
                onChange={(weights) => give(name, weights)}
              />
            ) : (
              <FormulaField
                label={`${labelOf(name)}, typically`}
                value={String(value)}
                terms={termsOf(rulebook, 'amount').filter(
                  (term) =>
                    term.isCalled || ![...STREAKS, ...names.slice(index)].includes(term.name),
                )}
                problem={inRows[index]}
                onInput={(text) => give(name, text)}
              />
            )}
            <span class="typical-buttons">
              <LinkButton
                aria-label={`Earlier: ${labelOf(name)}`}
                aria-disabled={index === 0}
                onClick={() => index > 0 && set(moved(rows, index, index - 1))}
              >
                Earlier
              </LinkButton>
              <LinkButton
                aria-label={`Remove ${labelOf(name)} from the typical fight`}
                onClick={once(() => remove(index))}
              >
                Remove
              </LinkButton>
            </span>
            {choicesOf(rulebook, name).length > 0 && (
              <LinkButton onClick={() => switchWay(name, value)}>
                {typeof value === 'object'
                  ? `Give ${labelOf(name)} one value`
                  : `Draw ${labelOf(name)} by weight`}
              </LinkButton>
            )}
          </div>
        ))}
      </Form>
      {next && (
        <div class="row">
          <SelectField
            label="Fact to give"
            value={next.name}
            options={Object.fromEntries(free.map(({ name, label }) => [name, label]))}
            onChange={setPicked}
          />
          <Button onClick={() => add(next)}>Add to the typical fight</Button>
        </div>
      )}
    </div>
  );
}
