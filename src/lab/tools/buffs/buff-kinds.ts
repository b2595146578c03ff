import {
  AddPercent,
  AddStat,
  CapStat,
  DoubleAttack,
  DoubleDefence,
  NoBonuses,
  ScaleStat,
  type CreatureModifier,
  type ModifierOptions,
} from '../../../rules/index.js';
import { RaiseStat } from '../../draft/raise-stat.js';

export interface BuffKind {
  name: string;
  /** Present when the modifier takes a stat and a number. */
  number?: { label: string; start: number; min: number };
  create: (options: ModifierOptions, stat: string, number: number) => CreatureModifier;
}

export const BUFF_KINDS: readonly [BuffKind, ...BuffKind[]] = [
  {
    name: 'Add to a stat',
    number: { label: 'Amount', start: 5, min: -9999 },
    create: (options, stat, amount) => new AddStat(stat, amount, options),
  },
  {
    name: 'Add % of the base',
    number: { label: 'Percent', start: 25, min: -9999 },
    create: (options, stat, percent) => new AddPercent(stat, percent, options),
  },
  {
    name: 'Scale a stat',
    number: { label: 'Percent', start: 115, min: 0 },
    create: (options, stat, percent) => new ScaleStat(stat, percent, options),
  },
  {
    name: 'Cap a stat',
    number: { label: 'At most', start: 20, min: 0 },
    create: (options, stat, max) => new CapStat(stat, max, options),
  },
  {
    name: 'Raise a low stat',
    number: { label: 'At least', start: 20, min: 0 },
    create: (options, stat, least) => new RaiseStat(stat, least, options),
  },
  { name: 'Double attack', create: (options) => new DoubleAttack(options) },
  { name: 'Double defence', create: (options) => new DoubleDefence(options) },
  { name: 'Curse: no bonuses', create: (options) => new NoBonuses(options) },
];

export const STATS = Object.entries({
  attack: 'Attack',
  defence: 'Defence',
  maxHealth: 'Max health',
});

export const MAX_NUMBER = 9999;
