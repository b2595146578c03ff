import type { JSX } from 'preact';
import { Icon } from '../../ui/icons.js';
import type { SortControls } from '../../ui/SortableList.js';
import './chain-panel.css';

interface Props {
  controls: SortControls;
  icon: string;
  label: string;
  text: string;
  figure: string;
  /** An idle row has no effect where it stands, and a spare one has no slot. */
  look?: 'idle' | 'spare';
}

export function ChainRow({ controls, icon, label, text, figure, look }: Props): JSX.Element {
  return (
    <div class={`chain-row ${look ?? ''}`}>
      {controls.grip}
      <Icon name={icon} />
      <span class="chain-row-text">
        <span class="chain-row-head display">
          <span>{label}</span> <span class="chain-row-figure">{figure}</span>
        </span>
        <small>{text}</small>
      </span>
      {controls.buttons}
    </div>
  );
}
