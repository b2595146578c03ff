import type { JSX } from 'preact';
import { seededDice, type Step } from '../../../rules/index.js';
import { Button } from '../../parts/Button.js';
import { Choice } from '../../parts/fields/Choice.js';
import { CopyButton } from '../../parts/CopyButton.js';
import { dealsInTotals, hasDice, keyOf, wordingOf, type Wording } from '../../links.js';
import { failureOf } from '../../failure.js';
import { Input } from '../../parts/fields/TextField.js';
import type { ToolProps } from '../tab-names.js';
import { SaveExample } from './SaveExample.js';
import { testSource } from './test-source.js';
import { chosenDice, takeTrip, type DiceChoice, type Trip } from './trip.js';
import './try-it.css';

const VERDICTS = { awarded: 'Pays', passed: 'Passes', stopped: 'Stops', skipped: 'Skipped' };

function verdictOf(outcome: Step['outcome'], xp: number): string {
  if (outcome !== 'awarded') return xp < 0 ? 'Takes' : VERDICTS[outcome];
  // Of a cap that is not reached, "Pays 0" would read as if the fight paid nothing.
  return `${xp < 0 ? 'Takes' : xp === 0 ? 'Adds' : VERDICTS.awarded} ${Math.abs(xp)}`;
}

function Steps(props: {
  steps: readonly Step[];
  parent: string[];
  wording: Map<string, Wording>;
}): JSX.Element {
  const { steps, parent, wording } = props;
  return (
    <ol class="steps">
      {steps.map(({ id, outcome, xp, rolls, reason, steps: inner }) => (
        <li class={xp < 0 ? 'took' : outcome}>
          <span class="verdict">{verdictOf(outcome, xp)}</span>{' '}
          <p>
            <b>{wording.get(keyOf([...parent, id]))?.label}</b> <span class="muted">{reason}</span>
          </p>
          <span class="faces" aria-hidden="true">
            {!inner && rolls.map((face) => <b>{face}</b>)}
          </span>
          {inner && <Steps steps={inner} parent={[...parent, id]} wording={wording} />}
        </li>
      ))}
    </ol>
  );
}

interface Props extends ToolProps {
  dice: DiceChoice;
  onDice: (dice: DiceChoice) => void;
}

function DiceRow({ dice, onDice }: Pick<Props, 'dice' | 'onDice'>): JSX.Element {
  const { source } = dice;
  const text = dice[source];
  const setText = (typed: string): void => onDice({ ...dice, [source]: typed });
  return (
    <div class="row">
      <Choice
        label="Dice"
        value={source}
        options={[
          ['seed', 'From a seed'],
          ['faces', 'Chosen faces'],
        ]}
        onChange={(chosen) => onDice({ ...dice, source: chosen })}
      />
      <label class="field grow">
        {source === 'seed' ? 'Seed' : 'Faces, in the order rolled'}
        <Input value={text} onInput={setText} />
      </label>
      {source === 'seed' && (
        <Button onClick={() => setText(Math.random().toString(36).slice(2, 8))}>Roll again</Button>
      )}
    </div>
  );
}

export function TryIt({ draft, active, dice, onDice }: Props): JSX.Element | null {
  if (!active) return null;

  const { rulebook, fight } = draft;
  const { source } = dice;
  const text = dice[source];
  const rolls = hasDice(rulebook);
  let trip: Trip | string;
  try {
    trip = takeTrip(
      rulebook,
      fight,
      rolls && source === 'faces' ? chosenDice(text) : seededDice(text),
    );
  } catch (error) {
    trip = failureOf(error, rulebook);
  }

  return (
    <div class="stack">
      {rolls && <DiceRow dice={dice} onDice={onDice} />}
      {typeof trip === 'string' ? (
        <p class="problem" role="alert">
          {trip}
        </p>
      ) : (
        <>
          <div class="row">
            <p class="trip-total grow" role="status">
              This trip pays{' '}
              {dealsInTotals(rulebook) ? (
                <>
                  <b>{fight.baseXp + trip.xp} XP</b> in all, from a base of {fight.baseXp}
                </>
              ) : (
                <b>{trip.xp} XP</b>
              )}
            </p>
            <SaveExample draft={draft} trip={trip} />
            <CopyButton
              label="Copy as test"
              boxLabel="Test source"
              rows={10}
              text={() => testSource(rulebook, fight, trip)}
              inputs={[rulebook, fight, source, text]}
            />
          </div>
          <Steps steps={trip.steps} parent={[]} wording={wordingOf(rulebook)} />
        </>
      )}
    </div>
  );
}
