// Exact fractions of BigInts are a hundred times slower than a game can afford each frame. These are
// fractions of two plain numbers. When one outgrows them it goes on as a float with a known slack, and
// any question that the slack leaves open is given up, to be worked out exactly.

/** The true value is within `slack` of n / d. With no slack, both are safe whole numbers; d > 0. */
export interface Quick {
  readonly n: number;
  readonly d: number;
  readonly slack: number;
}

const MOST = Number.MAX_SAFE_INTEGER;

/** More than the relative error of the few roundings in one operation. */
const ROUNDING = 1e-15;

const TOO_CLOSE = /* @__PURE__ */ new Error('Too close to call.');

export function giveUp(): never {
  throw TOO_CLOSE;
}

export const ratio = (n: number, d = 1): Quick => ({ n, d, slack: 0 });

/** The last term keeps a slack from vanishing, which would make the value pass for exact. */
export function about(value: number, slack: number): Quick {
  if (!Number.isFinite(value + slack)) giveUp();
  return { n: value, d: 1, slack: slack + Math.abs(value) * ROUNDING + Number.MIN_VALUE };
}

export function add(a: Quick, b: Quick): Quick {
  if (a.slack + b.slack === 0) {
    const alike = a.d === b.d;
    const x = alike ? a.n : a.n * b.d;
    const y = alike ? b.n : b.n * a.d;
    const d = alike ? a.d : a.d * b.d;
    if (Math.abs(x) + Math.abs(y) <= MOST && d <= MOST) return ratio(x + y, d);
  }
  const x = a.n / a.d;
  const y = b.n / b.d;
  return about(x + y, a.slack + b.slack + (Math.abs(x) + Math.abs(y)) * ROUNDING);
}

export const negate = ({ n, d, slack }: Quick): Quick => ({ n: 0 - n, d, slack });

export const subtract = (a: Quick, b: Quick): Quick => add(a, negate(b));

export function multiply(a: Quick, b: Quick): Quick {
  const n = a.n * b.n;
  const d = a.d * b.d;
  if (a.slack + b.slack === 0 && Math.abs(n) <= MOST && d <= MOST) return ratio(n, d);
  const x = a.n / a.d;
  const y = b.n / b.d;
  return about(x * y, Math.abs(x) * b.slack + Math.abs(y) * a.slack + a.slack * b.slack);
}

export function divide(a: Quick, { n, d, slack }: Quick): Quick {
  if (!(Math.abs(n) > 2 * slack)) giveUp();
  if (slack > 0) return multiply(a, about(1 / n, (2 * (slack / n)) / n));
  return multiply(a, n < 0 ? ratio(-d, -n) : ratio(d, n));
}

/** Below 0, 0 or above 0, as the value is. */
export const signOf = ({ n, slack }: Quick): number =>
  slack === 0 || Math.abs(n) > slack ? n : giveUp();

export const compare = (a: Quick, b: Quick): number => signOf(subtract(a, b));

export const least = (a: Quick, b: Quick): Quick => (compare(a, b) <= 0 ? a : b);

export const most = (a: Quick, b: Quick): Quick => (compare(a, b) >= 0 ? a : b);

export function floor({ n, d, slack }: Quick): Quick {
  const whole = Math.floor(n / d - slack);
  return slack === 0 || (whole === Math.floor(n + slack) && Math.abs(whole) <= MOST)
    ? ratio(whole)
    : giveUp();
}
