/** The little that these tests ask of a browser. Clicks and keys are a user's, not a script's. */
export interface Tab {
  goto(url: string): Promise<void>;
  /** Runs `script` in the page. It is sent as text, so it sees nothing but its arguments. */
  evaluate<Args extends string[], Result>(
    script: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>>;
  click(x: number, y: number): Promise<void>;
  /** Presses Ctrl+V. */
  paste(): Promise<void>;
  /** Presses a key for each character. `\b` is Backspace. */
  type(keys: string): Promise<void>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 800 };
