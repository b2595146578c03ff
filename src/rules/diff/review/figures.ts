import type Fraction from 'fraction.js';
import type { FactValue, Given } from '../../data/fight.js';
import { declarationOf, factNames, type FactDeclarations } from '../../scope/own-facts.js';
import { ratioOf } from '../search/fights/pay.js';

/** "1,234.5": with at most `places` decimals. */
export function figure(value: number, places = 2): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: places });
}

function signed(text: string, value: number): string {
  return `${value < 0 ? '−' : '+'}${text}`;
}

/** Enough digits to show that it is not 0, and no more than a reader takes in. */
function size(value: number, places: number): string {
  const magnitude = Math.abs(value);
  return magnitude < 1
    ? magnitude.toLocaleString('en-US', { maximumSignificantDigits: 2 })
    : figure(magnitude, places);
}

/** "+43%", or nothing where there was nothing before. */
export function percent(before: number, gain: number): string | undefined {
  const value = (100 * gain) / Math.abs(before);
  if (!Number.isFinite(value)) return undefined;
  // Only the loss of everything is −100%.
  const places = Math.abs(value) < 10 || (value < -99 && value > -100) ? 1 : 0;
  return `${signed(size(value > -100 ? Math.max(value, -99.9) : value, places), value)}%`;
}

/** "+43 (+43%)". */
export function gainWords(before: number, gain: number, places = 2): string {
  const share = percent(before, gain);
  return gain === 0 ? '0' : `${signed(size(gain, places), gain)}${share ? ` (${share})` : ''}`;
}

export function approximate({ s, n, d }: Fraction): number {
  return ratioOf(s * n, d);
}

/** " (+43%)", or " (+5% to +43%)". A percentage of a very small figure says what it is of. */
export function rangeWords(
  changes: readonly { before: number; gain: number; sampled?: true | undefined }[],
  small: number,
  ofRange = '',
): string {
  const sorted = changes
    .filter(({ before }) => before !== 0)
    .sort((a, b) => a.gain / Math.abs(a.before) - b.gain / Math.abs(b.before));
  if (sorted.every(({ gain }) => gain < 0)) sorted.reverse();
  const words = (it: (typeof sorted)[0] | undefined): string =>
    it ? `${it.sampled ? '~' : ''}${percent(it.before, it.gain)}` : '';
  const last = sorted.at(-1);
  const top = sorted.findLast(({ before }) => Math.abs(before) >= small) ?? last;
  const [from, to] = [words(sorted[0]), words(top)];
  const fresh = changes.find(({ before }) => before === 0);
  const parts = [
    from === to ? from : `${from} to ${to}${ofRange}`,
    last && words(last) !== to && `${words(last)} on ${figure(last.before)} XP`,
    fresh && sorted.length > 0 && `${figure(fresh.gain)} where there was none`,
  ].filter(Boolean);
  return parts.length > 0 ? ` (${parts.join(', and ')})` : '';
}

/** "Level 10, Elite, Group size 3": by their labels, in the file's order, with the base XP last. */
export function factWords(given: Given, facts: FactDeclarations): string {
  const order = [...factNames(facts).filter((name) => name !== 'baseXp'), 'baseXp'];
  const words = Object.entries(given)
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([name, value]) => oneFact(name, declarationOf(facts, name)?.label ?? name, value));
  return words.join(words.some((each) => each.includes(', ')) ? '; ' : ', ');
}

function oneFact(name: string, label: string, value: FactValue): string {
  if (name === 'won') return value ? 'A win' : 'A loss';
  if (typeof value === 'boolean') return value ? label : `not ${label}`;
  if (typeof value === 'string') return `${label}: ${value}`;
  // "Party size 3", but "Players who hit it: 3".
  return `${label}${label.split(' ').length > 2 ? ':' : ''} ${figure(value, 20)}`;
}
