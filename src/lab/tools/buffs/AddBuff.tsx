import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ModifierChain } from '../../../rules/index.js';
import { NumberField } from '../../NumberField.js';
import { BUFF_KINDS, MAX_NUMBER, STATS } from './buff-kinds.js';
import { newBuff, NO_OPTIONS } from './new-buff.js';
import { OptionFields } from './OptionFields.js';

interface Props {
  chain: ModifierChain;
  onChange: (chain: ModifierChain) => void;
}

export function AddBuff({ chain, onChange }: Props): JSX.Element {
  const [kind, setKind] = useState(BUFF_KINDS[0]);
  const [stat, setStat] = useState('attack');
  const [number, setNumber] = useState(kind.number?.start ?? 0);
  const [options, setOptions] = useState(NO_OPTIONS);

  function choose(index: number): void {
    const chosen = BUFF_KINDS[index] ?? kind;
    setKind(chosen);
    setNumber(chosen.number?.start ?? 0);
  }

  const add = (): void => onChange(chain.with(newBuff(chain, { kind, stat, number }, options)));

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
              {STATS.map(([name, label]) => (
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
        value={options.turns}
        min={0}
        max={MAX_NUMBER}
        onChange={(turns) => setOptions({ ...options, turns })}
      />
      <button type="button" class="button small primary" onClick={add}>
        Add modifier
      </button>
      <OptionFields
        options={options}
        onChange={(changes) => setOptions({ ...options, ...changes })}
      />
    </div>
  );
}
