import type { Random } from './random.js';
import type { Numeric } from './space.js';

const FARTHEST = 2 ** 40;
/** How finely to part the two sides, for a fact that need not be whole. */
const DECIMALS = [1, 2, 2, 3, 4, 6];

/**
 * Neighbouring values of a fact, between or at which `gap` changes its sign: the
 * nearest to `start` that it finds. None if it finds no change. `gap` is NaN where it has no answer.
 */
export function crossings(
  gap: (value: number) => number,
  start: number,
  { kind, min = -Infinity, max = Infinity }: Numeric,
  random: Random,
): number[] {
  const scale = kind === 'whole' ? 1 : 10 ** random.pick(DECIMALS);
  const low = Math.max(Math.ceil(min * scale), -FARTHEST);
  const high = Math.min(Math.floor(max * scale), FARTHEST);
  const within = (step: number): number => Math.min(Math.max(step, low), high);
  const sign = (step: number): number => Math.sign(gap(step / scale));
  const values = (steps: number[]): number[] =>
    steps.map((step) => step / scale + 0).filter((value) => value >= min && value <= max);

  const origin = within(Math.round(start * scale));
  const side = sign(origin);
  if (side === 0) return values([origin - 1, origin, origin + 1]);
  if (Number.isNaN(side)) return [];
  const ends = [origin, origin];
  for (let reach = 1; reach <= FARTHEST; reach *= reach < 256 ? 4 : 16) {
    for (const [end, direction] of [1, -1].entries()) {
      let [near, far] = [ends[end] as number, within(origin + direction * reach)];
      if (far === near || Number.isNaN(near)) continue;
      ends[end] = far;
      // Where there is no answer, the link may just be out of reach, with a crossing before that.
      if (sign(far) === side) continue;
      while (Math.abs(far - near) > 1) {
        const middle = Math.floor((near + far) / 2);
        if (sign(middle) === side) near = middle;
        else far = middle;
      }
      const there = sign(far);
      if (!Number.isNaN(there))
        return values(there === 0 ? [near, far, far + direction] : [near, far]);
      ends[end] = NaN;
    }
  }
  return [];
}
