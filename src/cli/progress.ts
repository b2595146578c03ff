const FIRST_AFTER_MS = 500;
const THEN_EVERY_MS = 100;

/** A count that rewrites itself on standard error: only on a terminal, and only for slow work. */
export function progressLine(
  total: number,
  noun: string,
): { show: (done: number) => void; clear: () => void } {
  let due = Date.now() + FIRST_AFTER_MS;
  let width = 0;
  return {
    show(done): void {
      if (!process.stderr.isTTY || Date.now() < due) return;
      due = Date.now() + THEN_EVERY_MS;
      const text = `${done} of ${total} ${noun}`;
      width = text.length;
      process.stderr.write(`\r${text}`);
    },
    clear(): void {
      if (width > 0) process.stderr.write(`\r${' '.repeat(width)}\r`);
    },
  };
}
