import type { JSX } from 'preact';
import type { Family } from '../../arena/index.js';
import { Icon } from '../../ui/icons.js';
import type { SortControls } from '../../ui/SortableList.js';
import { capitalised } from '../words.js';
import './chain-panel.css';

interface Props {
  /** The house's row has none. */
  controls?: SortControls;
  icon: string;
  label: string;
  text: string;
  figure: string;
  family?: Family;
  /** An idle row has no effect where it stands, and a spare one has no slot. */
  look?: 'idle' | 'spare' | 'house';
}

export function ChainRow({
  controls,
  icon,
  label,
  text,
  figure,
  family,
  look,
}: Props): JSX.Element {
  return (
    <div class={`chain-row ${family ?? ''} ${look ?? ''}`}>
      {controls?.grip}
      <Icon name={icon} />
      <span class="chain-row-text">
        <span class="chain-row-head display">
          <span>
            {label} {family && <small class="family">{capitalised(family)}</small>}
          </span>{' '}
          <span class="chain-row-figure">{figure}</span>
        </span>
        <small>{text}</small>
      </span>
      {controls?.buttons}
    </div>
  );
}
