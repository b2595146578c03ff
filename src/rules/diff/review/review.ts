import type { FactDeclarations } from '../../scope/own-facts.js';
import { count } from '../edits/words.js';
import type { ExampleChange, FightChange, RulebookDiff, StatChange } from '../result.js';
import { factWords, figure, gainWords, numberOf, percent } from './figures.js';
import { levelClauses, levelSection } from './levels.js';
import type { Review, Section } from './section.js';

const MOST_ITEMS = 20;

interface Names {
  readonly chain?: readonly unknown[] | undefined;
  readonly facts?: FactDeclarations | undefined;
  readonly buffs?: Readonly<Record<string, { readonly label?: string }>> | undefined;
}

/** A diff as a designer reads it. The two rulebooks give the labels. */
export function reviewOf(diff: RulebookDiff, before: Names, after: Names): Review {
  const facts = { ...before.facts, ...after.facts };
  const names = { facts, buffs: { ...before.buffs, ...after.buffs } };
  const fight = (given: FightChange['given']): string => factWords(given, facts) || 'A plain fight';
  const fights = (key: 'winners' | 'losers' | 'reshaped', title: string): Section => {
    const rows = diff[key].map((change) => ({
      given: change.given,
      cells: [fight({ ...change.defaults, ...change.given }), ...payCells(change)],
    }));
    return table(key, title, ['Fight', 'XP before', 'XP after', 'Change'], rows);
  };
  const failures = diff.failures.map(
    ({ given, fails, error }) =>
      `${fight(given)}: ${fails === 'after' ? 'now fails' : 'no longer fails'}. ${error}`,
  );
  const sections = [
    list(
      'edits',
      'Edits',
      diff.edits.map(({ path, text }) => `${path} · ${text}`),
    ),
    list('failures', 'Fights that fail in one file', failures),
    fights('winners', 'Winners'),
    fights('losers', 'Losers'),
    fights('reshaped', 'The same on average, but with other odds'),
    levelSection(diff.levels),
    table(
      'examples',
      'Examples',
      ['Example', 'Before', 'After', 'Expected'],
      diff.examples.map(exampleRow),
    ),
    table(
      'stats',
      'Stats',
      ['Stat', 'Before', 'After', 'Change'],
      diff.stats.map((it) => statRow(it, names)),
    ),
    list('notes', 'Notes', [...diff.notes, ...method(diff)]),
  ];
  return {
    verdict: verdictOf(
      diff,
      facts,
      [before, after].every((it) => it.buffs && !it.chain?.length),
    ),
    sections: sections.filter(({ lines, rows }) => lines.length + rows.length > 0),
  };
}

function list(key: Section['key'], title: string, items: readonly string[]): Section {
  return { key, title, lines: [...items.slice(0, MOST_ITEMS), ...more(items)], head: [], rows: [] };
}

function table(key: Section['key'], title: string, head: string[], rows: Section['rows']): Section {
  const rest = more(rows).map((words) => ({ cells: head.map((_, at) => (at === 0 ? words : '')) }));
  return { key, title, lines: [], head, rows: [...rows.slice(0, MOST_ITEMS), ...rest] };
}

function more({ length }: readonly unknown[]): string[] {
  return length > MOST_ITEMS ? [`… and ${figure(length - MOST_ITEMS)} more`] : [];
}

function payCells({ before, after }: FightChange): string[] {
  const [was, gain] = [numberOf(before), numberOf(after.sub(before))];
  const places = gain === 0 ? 2 : Math.min(Math.max(2, Math.ceil(-Math.log10(Math.abs(gain)))), 12);
  return [figure(was, places), figure(numberOf(after), places), gainWords(was, gain)];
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

function statRow(
  { stat, buffs, given, before, after, error }: StatChange,
  names: Names,
): Section['rows'][0] {
  const worn = [...new Set(buffs)].map((id) => {
    const copies = buffs.filter((each) => each === id).length;
    return `${names.buffs?.[id]?.label ?? id}${copies > 1 ? ` × ${copies}` : ''}`;
  });
  const creature = factWords(given, names.facts ?? {});
  const words = `${stat} with ${worn.join(' and ') || 'no buffs'}${creature && ` (given ${creature})`}`;
  const change = before === null || after === null ? '' : gainWords(before, after - before);
  const none = error ? 'an error' : 'none';
  return { cells: [words, result(before, none), result(after, none), change] };
}

function hasFights({ winners, losers, reshaped, failures }: RulebookDiff): boolean {
  return [winners, losers, reshaped, failures].some(({ length }) => length > 0);
}

function method(diff: RulebookDiff): string[] {
  const tried = count(diff.tried, 'fight');
  if (!hasFights(diff))
    return diff.exhaustive || diff.tried === 0
      ? []
      : ['That is a search and not a proof: some other fight may differ.'];
  return [
    'XP is the exact mean of all that a fight pays. Facts that are not named have their defaults.',
    diff.exhaustive
      ? `Picked from ${tried}, which cover every case.`
      : `Picked from ${tried} that were tried. Others may differ too.`,
  ];
}

function verdictOf(diff: RulebookDiff, facts: FactDeclarations, isOnlyBuffs: boolean): string {
  const { edits, winners, losers, reshaped, failures, examples, stats } = diff;
  if (edits.length === 0 && diff.exhaustive && !hasFights(diff))
    return 'No edits: the two files mean the same.';
  const broken = examples.filter(({ after, expected }) => after !== expected).length;
  const changedStats = new Set(stats.map(({ stat }) => stat));
  const read = [...changedStats].find((stat) => Object.hasOwn(facts, stat));
  const clauses = [
    failures.some(({ fails }) => fails === 'after') && 'some fights now fail',
    winners.length > 0 && `some fights pay more${largest(winners)}`,
    losers.length > 0 && `some ${winners.length > 0 ? '' : 'fights '}pay less${largest(losers)}`,
    reshaped.length > 0 &&
      winners.length + losers.length === 0 &&
      'some fights have other odds but the same mean',
    failures.some(({ fails }) => fails === 'before') && 'some fights no longer fail',
    changedStats.size > 0 &&
      `${count(changedStats.size, 'stat')} ${changedStats.size === 1 ? 'changes' : 'change'}`,
    !hasFights(diff) &&
      !isOnlyBuffs &&
      (read ? `fights read ${read}, so their XP may change with it` : sameWords(diff)),
    stats.length === 0 &&
      (isOnlyBuffs || edits.some(({ path }) => /^(stat|buff)s\b/.test(path))) &&
      (diff.exhaustive ? 'no stat changes in value' : 'no stat was found to change'),
    ...levelClauses(diff.levels),
    broken > 0 && `${count(broken, 'example')} now ${broken === 1 ? 'fails' : 'fail'}`,
  ];
  return `${count(edits.length, 'edit')}: ${clauses.filter(Boolean).join('; ') || 'see the notes'}.`;
}

function sameWords({ exhaustive, tried }: RulebookDiff): string | false {
  if (exhaustive) return 'every fight pays the same XP';
  return tried > 0 && `no difference in ${count(tried, 'fight')}`;
}

/** " (+43%)", or " (+5% to +43%)". */
function largest(changes: readonly FightChange[]): string {
  const shares = changes
    .map(({ before, after }) => [numberOf(before), numberOf(after.sub(before))] as const)
    .filter(([before]) => before > 0)
    .sort(([a, gainA], [b, gainB]) => Math.abs(gainA / a) - Math.abs(gainB / b))
    .map(([before, gain]) => percent(before, gain));
  return shares.length > 0 ? ` (${[...new Set([shares[0], shares.at(-1)])].join(' to ')})` : '';
}
