const PAUSE_MS = 400;
/** Someone who never stops pressing still gets through. */
const LONGEST_MS = 1600;

/** Keeps the rest of a burst of presses from falling onto the next screen's buttons. */
export class RepeatGuard {
  /** While true, presses are ignored, and buttons say so with aria-disabled. */
  closed = false;
  private closedAt = 0;
  private screenIsNew = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly onChange: () => void) {}

  screenChanged(): void {
    this.closedAt = performance.now();
    this.screenIsNew = true;
    this.close();
  }

  /** `clicks` is the browser's count of clicks in a row, which holds even when the page lags. */
  admits(clicks = 1): boolean {
    if (this.closed || (this.screenIsNew && clicks > 1)) {
      if (performance.now() - this.closedAt < LONGEST_MS) this.close();
      return false;
    }
    this.screenIsNew = false;
    return true;
  }

  private close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.closed = false;
      this.onChange();
    }, PAUSE_MS);
  }
}
