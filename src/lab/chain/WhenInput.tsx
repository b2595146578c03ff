import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Rulebook } from '../../rules/index.js';
import type { Diagnostic } from '../../rules/internal.js';
import { declaredFacts, knownFacts } from '../facts.js';
import { termsOf } from '../formula/complete.js';
import { FormulaField } from '../formula/FormulaField.js';
import { LinkButton } from '../parts/Button.js';
import { asFormula, type TypedConditions } from './conditions.js';
import { ConditionsInput } from './ConditionsInput.js';

type When = TypedConditions | string | undefined;

interface Props {
  rulebook: Rulebook;
  value: When;
  /** What this link takes for "in every fight". */
  always: When;
  problem: Diagnostic | undefined;
  onChange: (value: When) => void;
}

/** When a link applies: conditions picked from the facts, or a formula. */
export function WhenInput({ rulebook, value, always, problem, onChange }: Props): JSX.Element {
  // An empty formula is no formula in the rules, but its box must stay.
  const [wantsFormula, setWantsFormula] = useState(false);
  const when = typeof value === 'object' ? value : {};
  const isFormula = typeof value === 'string' || (wantsFormula && Object.keys(when).length === 0);

  function write(formula: string): void {
    setWantsFormula(true);
    onChange(formula || always);
  }

  function pick(picked: TypedConditions): void {
    setWantsFormula(false);
    onChange(Object.keys(picked).length > 0 ? picked : always);
  }

  return (
    <fieldset class="conditions">
      <legend>Only when {isFormula ? 'this holds' : 'all of these hold'}</legend>
      {isFormula ? (
        <FormulaField
          label="When"
          placeholder="always"
          hint="Such as won and levelGap >= 2."
          value={typeof value === 'string' ? value : ''}
          terms={termsOf(rulebook, 'condition')}
          problem={problem}
          onInput={write}
        />
      ) : (
        <ConditionsInput
          facts={[...declaredFacts(rulebook), ...knownFacts({})]}
          when={when}
          onChange={pick}
        />
      )}
      <LinkButton onClick={() => (isFormula ? pick({}) : write(asFormula(when)))}>
        {isFormula ? 'Clear it, and pick from the facts' : 'Write it as a formula'}
      </LinkButton>
    </fieldset>
  );
}
