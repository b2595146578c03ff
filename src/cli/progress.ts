const FIRST_AFTER_MS = 500;
const THEN_EVERY_MS = 100;

/** Gives `work` a line that rewrites itself on standard error: only on a terminal, and only if it is slow. */
export function withProgress<Result>(work: (show: (text: string) => void) => Result): Result {
  let due = Date.now() + FIRST_AFTER_MS;
  let width = 0;
  try {
    return work((text) => {
      if (!process.stderr.isTTY || Date.now() < due) return;
      due = Date.now() + THEN_EVERY_MS;
      width = Math.max(width, text.length);
      process.stderr.write(`\r${text.padEnd(width)}`);
    });
  } finally {
    if (width > 0) process.stderr.write(`\r${' '.repeat(width)}\r`);
  }
}
