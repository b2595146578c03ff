import { isRecord } from '../../checks.js';
import { hidden, hide } from '../../data/hidden.js';
import { curveFormula, levelsOfCurve, MAX_LEVEL } from '../../progression/curve.js';
import type { Curve, FullCurve } from '../../progression/curve.js';
import { CURVE_FIELDS, LEVEL_START } from '../fields.js';
import { withoutGaps, type Entries, type ValueReader } from './value-reader.js';

interface Progression {
  readonly levels?: number[] | undefined;
  readonly curve?: FullCurve | undefined;
}

/** On levels that were filled in from a curve: what they were then. */
const FROM_CURVE: unique symbol = /* @__PURE__ */ Symbol.for('xp-chain.from-curve');

/** Reads `levels` and `curve`. */
export function readProgression(reader: ValueReader, given: Entries): Progression {
  const hasCurve = given.curve !== undefined;
  // A checked rulebook has both. If its curve has been edited since, its levels are merely stale.
  const isFilledIn =
    Array.isArray(given.levels) && hidden(given.levels, FROM_CURVE) === String(given.levels);
  const read = reader.unlessErrors((): Progression => {
    const isListed = given.levels !== undefined && !(hasCurve && isFilledIn);
    const listed = isListed ? readLevels(reader, given.levels) : undefined;
    if (!hasCurve) return { levels: listed };
    const { curve, levels } = readCurve(reader, given.curve);
    if (!levels) {
      reader.faultyNames.add('xpAtLevel');
      return {};
    }
    if (listed && String(listed) !== String(levels)) {
      const message = 'Give "levels" or "curve", not both: these two disagree.';
      reader.error(
        ['levels'],
        { code: 'conflict', message, parts: { names: ['levels', 'curve'] } },
        true,
      );
    }
    hide(levels, FROM_CURVE, String(levels));
    return { curve, levels };
  });
  if (!read) reader.faultyNames.add('xpAtLevel');
  return read ?? {};
}

function readLevels(reader: ValueReader, given: unknown): number[] | undefined {
  if (!Array.isArray(given)) {
    return reader.mismatch(['levels'], 'a list of rising XP totals', given);
  }
  // Games publish their levels from the first, which begins at 0.
  const skipped = given[0] === 0 || given[0] === '0' ? 1 : 0;
  if (given.length === skipped) {
    const message = 'This lists no level, so nobody ever gains one. List some, or remove it.';
    reader.warn(['levels'], { code: 'no-levels', message });
    return undefined;
  }
  let before = 0;
  return Array.from(given.slice(skipped), (entry: unknown, index) => {
    const path = ['levels', index + skipped];
    const start = reader.scalar(entry, path, LEVEL_START) as number | undefined;
    if (start !== undefined && start <= before) {
      const message = `Levels must rise: ${start} must be above ${before}.`;
      reader.error(path, { code: 'not-rising', message, parts: { level: index + 2 } });
    }
    return (before = start ?? before);
  });
}

function readCurve(reader: ValueReader, given: unknown): Progression {
  if (!isRecord(given)) {
    reader.mismatch(['curve'], 'a curve such as { "maxLevel": 50, "total": "level ^ 3" }', given);
    return {};
  }
  if (Array.isArray(given.total)) {
    const message = 'A list of totals is no curve. Write "levels": [100, 250] in place of "curve".';
    reader.error(['curve', 'total'], { code: 'mismatch', message });
    return {};
  }
  const curve = reader.unlessErrors(() => {
    reader.onlyKeys(given, ['curve'], 'key', Object.keys(CURVE_FIELDS));
    reader.exactlyOne(given, ['curve'], ['total', 'toNext']);
    const isList = Array.isArray(given.toNext);
    const [total, toNext, maxLevel] = (['total', 'toNext', 'maxLevel'] as const).map((name) => {
      const value = given[name];
      if (name === 'toNext' && isList) return readCosts(reader, value as unknown[]);
      const isAsGiven =
        name === 'maxLevel'
          ? isList && value === undefined
          : typeof value === 'string' || value === undefined;
      return isAsGiven ? value : reader.scalar(value, ['curve', name], CURVE_FIELDS[name]);
    });
    return withoutGaps({ maxLevel, total, toNext }) as unknown as FullCurve;
  });
  if (!curve) return {};
  const { toNext, maxLevel } = curve;
  const levels =
    typeof toNext === 'object'
      ? levelsOfCosts(reader, toNext, maxLevel)
      : levelsOfFormula(reader, curve as Curve);
  return { curve, levels };
}

function readCosts(reader: ValueReader, given: readonly unknown[]): unknown {
  const path = ['curve', 'toNext'];
  if (given.length === 0 || given.length >= MAX_LEVEL) {
    return reader.mismatch(path, 'a list of 1 to 9,999 costs, such as [100, 150, 200]', given);
  }
  return Array.from(given, (cost, index) => reader.scalar(cost, [...path, index], LEVEL_START));
}

function levelsOfCosts(
  reader: ValueReader,
  costs: readonly number[],
  maxLevel = costs.length + 1,
): number[] | undefined {
  if (maxLevel > costs.length + 1) {
    const message = `The list of costs reaches level ${costs.length + 1}, not ${maxLevel}. Add costs, or leave out "maxLevel".`;
    return reader.error(['curve', 'maxLevel'], { code: 'conflict', message });
  }
  warnOfThousands(reader, costs);
  let total = 0;
  const levels = costs.slice(0, maxLevel - 1).map((cost) => (total += cost));
  if (Number.isSafeInteger(total)) return levels;
  const message = 'Out of range: these costs add up to more than the safe whole numbers.';
  return reader.error(['curve', 'toNext'], { code: 'limit', message });
}

/** In JSON, [800, 1,200] is three costs, and [800, 2.000] ends in a cost of 2. */
function warnOfThousands(reader: ValueReader, costs: readonly number[]): void {
  const at = costs.findIndex((cost, index) => {
    const before = costs[index - 1] ?? 0;
    const fitsAsThousands = cost * 1000 > before / 2 && cost * 1000 < before * 10;
    return cost * 10 < before && cost < 1000 && (before < 1000 || fitsAsThousands);
  });
  if (at < 0) return;
  const message = `A cost of ${costs[at]} after ${costs[at - 1]} looks like the start of a longer number. Write thousands with no comma or point, as in 1200.`;
  reader.warn(['curve', 'toNext', at], { code: 'thousands', message });
}

function levelsOfFormula(reader: ValueReader, curve: Curve): number[] | undefined {
  const path = ['curve', curve.total === undefined ? 'toNext' : 'total'];
  const source = String(curve.total ?? curve.toNext);
  const formula = reader.formula(source, path, () => curveFormula(source, reader.scope));
  return formula && reader.attempt(source, path, () => levelsOfCurve(curve, formula, reader.scope));
}
