import type { Given } from '../../data/fight.js';
import type { Stat } from '../../modifiers/buffs/definitions.js';
import { declarationOf, type FactDeclarations } from '../../scope/own-facts.js';
import { count } from '../edits/words.js';
import {
  hasFights,
  type ExampleChange,
  type FightChange,
  type RulebookDiff,
  type StatChange,
} from '../result.js';
import { approximate, factWords, figure, gainWords } from './figures.js';
import { levelSection } from './levels.js';
import type { Review, Section } from './section.js';
import { verdictOf } from './verdict.js';

const MOST_ITEMS = 20;
const MOST_ROWS = 50;

/** What a review takes from a rulebook: its labels, and whether it has a chain. */
interface Names {
  readonly chain?: readonly unknown[] | undefined;
  readonly facts?: FactDeclarations | undefined;
  readonly stats?: Readonly<Record<string, Pick<Stat, 'label' | 'derived'>>> | undefined;
  readonly buffs?: Names['stats'];
}

/** A diff as a designer reads it. The two rulebooks give the labels. */
export function reviewOf(
  diff: RulebookDiff,
  before: Names,
  after: Names,
  mostRows = MOST_ROWS,
): Review {
  const facts = { ...before.facts, ...after.facts };
  const names = {
    facts,
    stats: { ...before.stats, ...after.stats },
    buffs: { ...before.buffs, ...after.buffs },
  };
  const fight = (given: Given): string => factWords(given, facts) || 'A plain fight';
  const hasSeveral = diff.edits.length > 1;
  const head = (...words: string[]): string[] => (hasSeveral ? [...words, 'Edits'] : words);
  const from = ({ edits }: FightChange | StatChange): string[] =>
    edits ? [edits.map((place) => place + 1).join(', ') || 'together'] : [];
  const fights = (key: 'winners' | 'losers' | 'reshaped', title: string): Section => {
    const rows = diff[key].map((it) => ({
      given: it.given,
      cells: [fight({ ...it.defaults, ...it.given }), ...payCells(it), ...from(it)],
    }));
    return table(key, title, head('Fight', 'XP before', 'XP after', 'Change'), rows);
  };
  const edits = diff.edits.map(({ text }, at) => (hasSeveral ? `(${at + 1}) ${text}` : text));
  const failures = diff.failures.map(
    ({ given, fails, error }) =>
      `${fight(given)}: ${fails === 'after' ? 'now fails' : 'no longer fails'}. ${error}`,
  );
  const stats = diff.stats.map((it) => ({ cells: [...statCells(it, names), ...from(it)] }));
  const sections = [
    list('edits', 'Edits', edits),
    list('breaks', 'Saves and code', diff.breaks),
    list('failures', 'Fights that fail in one file', failures),
    fights('winners', 'Winners'),
    fights('losers', 'Losers'),
    fights('reshaped', 'The same on average, but with other odds'),
    levelSection(diff),
    table(
      'examples',
      'Examples',
      ['Example', 'Before', 'After', 'Expected'],
      diff.examples.map(exampleRow),
    ),
    table('stats', 'Stats', head('Stat', 'Before', 'After', 'Change'), stats),
    list('notes', 'Notes', [...diff.notes, ...method(diff, facts)]),
  ];
  const isOnlyBuffs = [before, after].every((it) => it.buffs && !it.chain?.length);
  return {
    verdict: verdictOf(diff, facts, isOnlyBuffs),
    sections: sections
      .filter(({ lines, rows }) => lines.length + rows.length > 0)
      .map((it) => cutShort(it, mostRows)),
  };
}

function list(key: Section['key'], title: string, items: readonly string[]): Section {
  return {
    key,
    title,
    lines: [...items.slice(0, MOST_ITEMS), ...more(items, MOST_ITEMS)],
    head: [],
    rows: [],
  };
}

function table(key: Section['key'], title: string, head: string[], rows: Section['rows']): Section {
  return { key, title, lines: [], head, rows };
}

function cutShort(section: Section, most: number): Section {
  const { head, rows } = section;
  const rest = more(rows, most).map((words) => ({
    cells: head.map((_, at) => (at === 0 ? words : '')),
  }));
  return { ...section, rows: [...rows.slice(0, most), ...rest] };
}

function more({ length }: readonly unknown[], most: number): string[] {
  return length > most ? [`… and ${figure(length - most)} more`] : [];
}

function payCells({ before, after, sampled }: FightChange): string[] {
  const [was, gain] = [approximate(before), approximate(after.sub(before))];
  const places = gain === 0 ? 2 : Math.min(Math.max(2, Math.ceil(-Math.log10(Math.abs(gain)))), 12);
  const cells = [figure(was, places), figure(approximate(after), places), gainWords(was, gain)];
  return sampled ? cells.map((cell) => `~${cell}`) : cells;
}

function result(value: number | null, otherwise: string): string {
  return value === null ? otherwise : figure(value, 10);
}

function exampleRow({ name, stat, expected, before, after }: ExampleChange): Section['rows'][0] {
  const verdict = `${figure(expected, 10)}: ${after === expected ? 'passes' : 'fails'}`;
  return {
    cells: [
      stat ? `${name} (${stat})` : name,
      result(before, 'an error'),
      result(after, 'an error'),
      verdict,
    ],
  };
}

function statCells(change: StatChange, { facts = {}, stats = {}, buffs: known }: Names): string[] {
  const { stat, buffs, given, before, after, error, fromMany } = change;
  const worn = [...new Set(buffs)].map((id) => {
    const copies = buffs.filter((each) => each === id).length;
    return `${known?.[id]?.label ?? id}${copies > 1 ? ` × ${copies}` : ''}`;
  });
  const wearing = `${worn.join(' and ') || 'no buffs'}${fromMany ? ', each from another caster' : ''}`;
  // An own value of 0 is not in `given`, but the percentage rests on it.
  const own = stats[stat]?.derived === undefined ? { [stat]: 0, ...given } : given;
  const creature = factWords(own, { ...stats, ...facts, ...stats } as FactDeclarations);
  const words = `${stats[stat]?.label ?? stat} with ${wearing}${creature && ` (given ${creature})`}`;
  const gain = before === null || after === null ? '' : gainWords(before, after - before);
  const none = error ? 'an error' : 'none';
  return [words, result(before, none), result(after, none), gain];
}

function method(diff: RulebookDiff, facts: FactDeclarations): string[] {
  const { exhaustive, tried, ranges, winners, losers } = diff;
  const isSearch = tried > 0 && !exhaustive;
  if (!hasFights(diff))
    return isSearch ? ['That is a search and not a proof: some other fight may differ.'] : [];
  const spans = ranges.map(
    ({ name, min, max }) =>
      `${declarationOf(facts, name)?.label ?? name} ${figure(min)} to ${figure(max)}`,
  );
  const sampled = [...winners, ...losers].some((it) => it.sampled)
    ? ', or with ~ a sampled one'
    : '';
  return [
    `XP is the exact mean of all that a fight pays${sampled}. Facts that are not named have their defaults.`,
    `Picked from ${count(tried, 'fight')}${isSearch ? ' that were tried. Others may differ too' : ', which cover every case'}.`,
    `Percentages are the largest found within: ${spans.join(', ')}.`,
  ];
}
