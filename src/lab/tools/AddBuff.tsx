import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ModifierChain } from '../../rules/index.js';
import { NumberField } from '../NumberField.js';
import { BUFF_KINDS, MAX_NUMBER, STAT_LABELS } from './buff-kinds.js';

interface Props {
  chain: ModifierChain;
  onChange: (chain: ModifierChain) => void;
}

export function AddBuff({ chain, onChange }: Props): JSX.Element {
  const [kind, setKind] = useState(BUFF_KINDS[0]);
  const [stat, setStat] = useState('attack');
  const [number, setNumber] = useState(kind.number?.start ?? 0);
  const [turns, setTurns] = useState(0);

  function choose(index: number): void {
    const chosen = BUFF_KINDS[index] ?? kind;
    setKind(chosen);
    setNumber(chosen.number?.start ?? 0);
  }

  function add(): void {
    // Its own id lets each copy be moved and removed alone.
    let copy = 1;
    while (chain.modifiers.some(({ id }) => id === `buff-${copy}`)) copy += 1;
    const options = { id: `buff-${copy}`, turns: turns || undefined };
    onChange(chain.with(kind.create(options, stat, number)));
  }

  return (
    <div class="row add-buff">
      <label class="field">
        Modifier
        <select
          value={kind.name}
          onChange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
        >
          {BUFF_KINDS.map(({ name }) => (
            <option>{name}</option>
          ))}
        </select>
      </label>
      {kind.number && (
        <>
          <label class="field">
            Stat
            <select value={stat} onChange={({ currentTarget }) => setStat(currentTarget.value)}>
              {Object.entries(STAT_LABELS).map(([name, label]) => (
                <option value={name}>{label}</option>
              ))}
            </select>
          </label>
          <NumberField
            label={kind.number.label}
            value={number}
            min={kind.number.min}
            max={MAX_NUMBER}
            onChange={setNumber}
          />
        </>
      )}
      <NumberField
        label="Turns (0: no end)"
        value={turns}
        min={0}
        max={MAX_NUMBER}
        onChange={setTurns}
      />
      <button type="button" class="button small primary" onClick={add}>
        Add modifier
      </button>
    </div>
  );
}
