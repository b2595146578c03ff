import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { moved } from '../../../arena/index.js';
import type { StatExplanation, StatStep } from '../../../rules/index.js';
import { DEFAULT_STEPS, poolOf, type Stat } from '../../../rules/internal.js';
import { SortableList } from '../../../ui/SortableList.js';
import { inFull } from '../../parts/numbers.js';

export interface Move {
  from: number;
  to: number;
}

interface Props {
  name: string;
  stat: Stat;
  /** With the `preview` made, if there is one. Undefined if the stats cannot be worked out. */
  explained: StatExplanation | undefined;
  preview: Move | undefined;
  isAlone: boolean;
  onPreview: (move: Move | undefined) => void;
  onMove: (move: Move) => void;
}

/** A figure on the way may never end. One that is cut says so. */
function figure(value: number): string {
  const short = Number(Math.abs(value) < 1 ? value.toPrecision(6) : value.toFixed(4));
  return inFull(short) + (short === value ? '' : '…');
}

function stepName(step: StatStep): string {
  const { pool, combine } = poolOf(step) ?? {};
  return pool ? `${combine} of ${pool}` : 'always';
}

const SIGNS: Readonly<Record<string, string>> = {
  add: '+ #',
  percent: '+ #%',
  times: '× #',
  set: '= #',
};

/** "+ 40" or "× 1.15", for one of the usual steps that something feeds. */
function inBrief(
  step: StatStep,
  result: StatExplanation['steps'][0] | undefined,
): string | undefined {
  const isUsual = DEFAULT_STEPS.some((usual) => JSON.stringify(usual) === JSON.stringify(step));
  if (!isUsual || result?.outcome !== 'applied') return undefined;
  const amounts =
    result.amount === undefined ? result.buffs.map(({ amount }) => amount) : [result.amount];
  const sign = SIGNS[result.pool as string] as string;
  return amounts.map((it) => sign.replace('#', figure(it)).replace('+ −', '− ')).join(' ');
}

/** A stat's figure, over the steps that lead to it. */
export function StatSteps(props: Props): JSX.Element {
  const { name, explained, preview } = props;
  const { steps = DEFAULT_STEPS, max } = props.stat;
  const places = preview ? moved([...steps.keys()], preview.from, preview.to) : [...steps.keys()];
  const texts = steps.map((step) => JSON.stringify(step));
  const items = steps.map((step, index) => ({
    step,
    // By what it says, so that a step keeps the focus when it moves.
    key: `${texts[index]} ${texts.slice(0, index).filter((text) => text === texts[index]).length}`,
    result: explained?.steps[places.indexOf(index)],
  }));
  // It unfolds when a buff first feeds it, and does not fold by itself.
  const isOpen = useRef(props.isAlone);
  isOpen.current ||= explained?.steps.some(({ buffs }) => buffs.length > 0) ?? false;

  return (
    <details class="stat" open={isOpen.current}>
      <summary>
        <b>{props.stat.label ?? name}</b>{' '}
        {explained && (
          <>
            <span class="muted">
              {figure(explained.own)}
              {explained.derived !== undefined && ` + ${figure(explained.derived)} derived`} →
            </span>{' '}
            <output aria-label={`${name} with buffs`}>{inFull(explained.value)}</output>
          </>
        )}
      </summary>
      <SortableList
        items={items}
        keyOf={({ key }) => key}
        labelOf={({ step }) => `${name}’s step ${poolOf(step) ? stepName(step) : step.to}`}
        label={`Steps of ${name}`}
        class="buff-list"
        onMove={(from, to) => props.onMove({ from, to })}
        onPreview={(move) => props.onPreview(move ?? undefined)}
      >
        {({ step, result }, { grip, buttons }) => (
          <div class={`buff ${result?.outcome ?? ''}`}>
            {grip}
            <p class="grow">
              <span class="effect">
                {result?.outcome === 'applied'
                  ? `${figure(result.before)} → ${figure(result.after)}`
                  : result && 'Empty'}
              </span>{' '}
              <b>{inBrief(step, result)}</b>{' '}
              <span class="muted formula">
                {stepName(step)}: {result?.to ?? step.to}
              </span>{' '}
              <span class="fed">
                {result?.buffs
                  .map(
                    (buff) =>
                      `${buff.label}${buff.rank ? `, rank ${buff.rank}:` : ''} ${figure(buff.amount)}${buff.used ? '' : ' (not used)'}`,
                  )
                  .join(', ')}
              </span>
            </p>
            {buttons}
          </div>
        )}
      </SortableList>
      {explained && explained.unrounded !== explained.value && (
        <p class="muted">
          {inFull(explained.unrounded)} is{' '}
          {explained.value === max || explained.value > explained.unrounded
            ? 'held to its limit,'
            : 'rounded down to'}{' '}
          {inFull(explained.value)}.
        </p>
      )}
    </details>
  );
}
