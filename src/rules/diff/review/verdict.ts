import type { FactDeclarations } from '../../scope/own-facts.js';
import { count } from '../edits/words.js';
import { hasFights, type FightChange, type RulebookDiff, type TypicalChange } from '../result.js';
import { approximate, figure, percent, rangeWords } from './figures.js';
import { levelClauses } from './levels.js';

/** A percentage of less than this says what it is of. If it is only rounding, it is left to the table. */
const SMALL_XP = 10;
const ROUNDING = 2;

/** The one sentence that is read as the size of the change. */
export function verdictOf(
  diff: RulebookDiff,
  facts: FactDeclarations,
  isOnlyBuffs: boolean,
): string {
  const { edits, winners, losers, reshaped, failures, examples, stats, breaks, incomplete } = diff;
  if (edits.length + examples.length === 0 && diff.exhaustive && !hasFights(diff))
    return 'No edits: the two files mean the same.';
  const failing = examples.filter(({ after, expected }) => after !== expected);
  const broken = new Set(failing.map(({ name, stat }) => `${stat === undefined}${name}`)).size;
  const changed = new Set(stats.map(({ stat }) => stat));
  const read = [...changed].find((stat) => Object.hasOwn(facts, stat));
  const statGains = stats.flatMap(({ before, after }) =>
    before === null || after === null ? [] : { before, gain: after - before },
  );
  const clauses = [
    failures.some(({ fails }) => fails === 'after') && 'some fights now fail',
    typicalClause(diff.typical, hasFights(diff)),
    winners.length > 0 && `some fights pay more${sizeOf(winners)}`,
    losers.length > 0 && `some ${winners.length > 0 ? '' : 'fights '}pay less${sizeOf(losers)}`,
    reshaped.length > 0 &&
      winners.length + losers.length === 0 &&
      'some fights have other odds but the same mean',
    failures.some(({ fails }) => fails === 'before') && 'some fights no longer fail',
    changed.size > 0 &&
      `${count(changed.size, 'stat')} ${changed.size === 1 ? 'changes' : 'change'}${rangeWords(statGains, 0, ' at the extremes')}`,
    read && `fights read ${read}, so their XP may change with it`,
    !read && !hasFights(diff) && !isOnlyBuffs && sameWords(diff),
    stats.length === 0 &&
      (isOnlyBuffs || edits.some(({ path }) => /^(stat|buff)s\b/.test(path))) &&
      (diff.exhaustive ? 'no stat changes in value' : 'no stat was found to change'),
    ...levelClauses(diff),
    breaks.length > 0 && `${count(breaks.length, 'lost name')} may break saves or code`,
    broken > 0 && `${count(broken, 'example')} now ${broken === 1 ? 'fails' : 'fail'}`,
    incomplete.length > 0 && `${incomplete.join(' and ')} were not compared in full`,
  ];
  return `${count(edits.length, 'edit')}: ${clauses.filter(Boolean).join('; ') || 'see the notes'}.`;
}

function typicalClause(typical: readonly TypicalChange[], othersDiffer: boolean): string | false {
  const mark = typical.some(({ sampled }) => sampled) ? '~' : '';
  const gains = typical.map(({ before, after }) => ({ before, gain: after - before }));
  if (gains.every(({ gain }) => gain === 0)) {
    return gains.length > 0 && othersDiffer && `a typical fight pays ${mark && 'about '}the same`;
  }
  gains.sort((a, b) => (a.gain && a.gain / a.before) - (b.gain && b.gain / b.before));
  const words = [gains[0], gains.at(-1)].map((it) =>
    it?.gain
      ? `${mark}${percent(it.before, it.gain)?.slice(1) ?? `${figure(it.gain)} XP`} ${it.gain > 0 ? 'more' : 'less'}`
      : 'the same',
  );
  return `a typical fight pays ${words[0] === words[1] ? words[0] : `from ${words.join(' to ')}, by level`}`;
}

function sameWords({ exhaustive, tried, incomplete }: RulebookDiff): string | false {
  if (exhaustive || (tried === 0 && !incomplete.includes('fights')))
    return 'every fight pays the same XP';
  return tried > 0 && `no difference in ${count(tried, 'fight')}`;
}

function sizeOf(changes: readonly FightChange[]): string {
  const gains = changes.map(({ before, after, sampled }) => ({
    before: approximate(before),
    gain: approximate(after.sub(before)),
    sampled,
  }));
  const telling = gains.filter(
    ({ before, gain }) => before >= SMALL_XP || Math.abs(gain) > ROUNDING,
  );
  return rangeWords(telling.length > 0 ? telling : gains, SMALL_XP);
}
