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
  /** It has no effect where it stands. */
  idle?: boolean;
}

export function ChainRow({ controls, icon, label, text, figure, idle }: Props): JSX.Element {
  return (
    <div class={`chain-row ${idle ? 'idle' : ''}`}>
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
