// Exact fractions of BigInts are a hundred times slower than a game can afford each frame. These are
// fractions of two plain numbers. When one outgrows them it goes on as a float with a bound on its error,
// and any question that the bound leaves open is given up, to be worked out exactly.

/** The true value is within `error` of n / d. With no error, both are safe whole numbers; d > 0. */
export interface Quick {
  readonly n: number;
  readonly d: number;
  readonly error: number;
}

const MOST = Number.MAX_SAFE_INTEGER;

/** More than the relative error of the few roundings in one operation. */
const ROUNDING = 1e-15;

const TOO_CLOSE = /* @__PURE__ */ new Error('Too close to call.');

export function giveUp(): never {
  throw TOO_CLOSE;
}

export const ratio = (n: number, d = 1): Quick => ({ n, d, error: 0 });

/** The last term keeps an error from vanishing, which would make the value pass for exact. */
export function about(value: number, error: number): Quick {
  if (!Number.isFinite(value + error)) giveUp();
  return { n: value, d: 1, error: error + Math.abs(value) * ROUNDING + Number.MIN_VALUE };
}

export function add(a: Quick, b: Quick): Quick {
  if (a.error + b.error === 0) {
    const alike = a.d === b.d;
    const x = alike ? a.n : a.n * b.d;
    const y = alike ? b.n : b.n * a.d;
    const d = alike ? a.d : a.d * b.d;
    if (Math.abs(x) + Math.abs(y) <= MOST && d <= MOST) return ratio(x + y, d);
  }
  const x = a.n / a.d;
  const y = b.n / b.d;
  return about(x + y, a.error + b.error + (Math.abs(x) + Math.abs(y)) * ROUNDING);
}

export const negate = ({ n, d, error }: Quick): Quick => ({ n: 0 - n, d, error });

export const subtract = (a: Quick, b: Quick): Quick => add(a, negate(b));

export function multiply(a: Quick, b: Quick): Quick {
  const n = a.n * b.n;
  const d = a.d * b.d;
  if (a.error + b.error === 0 && Math.abs(n) <= MOST && d <= MOST) return ratio(n, d);
  const x = a.n / a.d;
  const y = b.n / b.d;
  return about(x * y, Math.abs(x) * b.error + Math.abs(y) * a.error + a.error * b.error);
}

export function divide(a: Quick, { n, d, error }: Quick): Quick {
  if (!(Math.abs(n) > 2 * error)) giveUp();
  if (error > 0) return multiply(a, about(1 / n, (2 * (error / n)) / n));
  return multiply(a, n < 0 ? ratio(-d, -n) : ratio(d, n));
}

/** Below 0, 0 or above 0, as the value is. */
export const signOf = ({ n, error }: Quick): number =>
  error === 0 || Math.abs(n) > error ? n : giveUp();

export const compare = (a: Quick, b: Quick): number => signOf(subtract(a, b));

export const least = (a: Quick, b: Quick): Quick => (compare(a, b) <= 0 ? a : b);

export const most = (a: Quick, b: Quick): Quick => (compare(a, b) >= 0 ? a : b);

export function floor({ n, d, error }: Quick): Quick {
  const whole = Math.floor(n / d - error);
  return error === 0 || (whole === Math.floor(n + error) && Math.abs(whole) <= MOST)
    ? ratio(whole)
    : giveUp();
}
