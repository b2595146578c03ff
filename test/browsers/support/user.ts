import { expect, inject, onTestFinished, vi } from 'vitest';
import type { Tab } from './tab.js';

/** In the page: the middle of the first button of this name, once a click there would reach it. */
function aimAt(pattern: string): [number, number] | null {
  const button = [...document.querySelectorAll('button')].find(({ ariaLabel, textContent }) =>
    new RegExp(`^${pattern}$`).test(ariaLabel ?? textContent.trim()),
  );
  if (!button || button.ariaDisabled === 'true') return null;
  button.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = button.getBoundingClientRect();
  const middle: [number, number] = [Math.round(x + width / 2), Math.round(y + height / 2)];
  return button.contains(document.elementFromPoint(...middle)) ? middle : null;
}

/** In the page: keeps uncaught errors where the test can read them. */
function noteFaults() {
  const { dataset } = document.documentElement;
  addEventListener('error', ({ message }) => (dataset.fault = message));
  addEventListener('unhandledrejection', ({ reason }) => (dataset.fault = String(reason)));
}

/** Opens the site, at `suffix`, in a new browser with a new profile. */
export async function visit(open: () => Promise<Tab>, suffix: string) {
  const tab = await open();
  onTestFinished(async () => {
    const fault = tab.evaluate(() => document.documentElement.dataset.fault ?? '');
    expect(await fault.finally(() => tab.close())).toBe('');
  });
  await tab.goto(new URL(suffix, inject('siteUrl')).href);
  await tab.evaluate(noteFaults);

  const texts = (selector: string) =>
    tab.evaluate(
      (css) => [...document.querySelectorAll(css)].map(({ textContent }) => textContent.trim()),
      selector,
    );

  /** `name` is a regular expression. A button that is still moving is waited for. */
  async function press(name: string) {
    let last: string | undefined;
    const middle = await vi.waitFor(
      async () => {
        const [before, now] = [last, await tab.evaluate(aimAt, name)];
        last = String(now);
        if (!now || last !== before) throw new Error(`Found no button "${name}" to press.`);
        return now;
      },
      { timeout: 30_000, interval: 100 },
    );
    await tab.click(...middle);
  }

  return { tab, texts, press };
}
