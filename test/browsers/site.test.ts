import { describe, expect, it } from 'vitest';
import { act, readSave, type Action } from '../../src/arena/index.js';
import { openFirefox } from './support/firefox.js';
import { visit } from './support/user.js';
import { openWebKit } from './support/webkit.js';

const MOVES: Record<string, [button: string, Action]> = {
  battle: ['Strike', { type: 'strike' }],
  payout: ['Continue', { type: 'continue' }],
  camp: ['Take .*', { type: 'take', index: 0 }],
};
const CARDS = '.link-card h3';
const FIGURE = '[aria-label="Expected bonus XP"]';
const CASINO_FIRST = ['Casino', "Beginner's Luck", 'On Fire'];

function coloursDrawn() {
  const canvas = document.querySelector<HTMLCanvasElement>('.stage.drawn canvas');
  const pixels = canvas?.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  return new Set(pixels && new Uint32Array(pixels.data.buffer)).size;
}

describe.each([
  ['Firefox', openFirefox],
  ['WebKit', openWebKit],
])('in %s', (_, open) => {
  it('draws and plays two battles, every move as Node plays it', async () => {
    const { tab, press, texts } = await visit(open, '?seed=abc');
    const saved = async () =>
      readSave((await tab.evaluate(() => localStorage.getItem('seven-out:save')))!);
    await press('Start run');
    await expect.poll(() => tab.evaluate(coloursDrawn)).toBeGreaterThan(100);

    let run = await saved();
    for (let payouts = 0; payouts < 2; payouts += Number(run.phase.kind === 'payout')) {
      const { phase } = run;
      const [button, action] =
        MOVES[phase.kind === 'camp' && phase.offers.length === 0 ? 'payout' : phase.kind]!;
      await press(button);
      ({ run } = act(run, action));
      await expect.poll(saved).toEqual(run);
    }
    await expect
      .poll(async () => (await texts('header')).join())
      .toContain(`${run.character.xp} XP`);
    expect((await texts('[role=log]')).join()).toContain("Beginner's Luck pays 25 XP");
  });

  it('reorders a link in the Lab, and copies a link that opens the same rules', async () => {
    const { tab, press, texts } = await visit(open, '#lab');
    await expect.poll(() => texts(FIGURE)).toEqual(['25']);
    await press('Move Casino up');
    await press('Move Casino up');
    await expect.poll(() => texts(CARDS)).toEqual(CASINO_FIRST);
    await expect.poll(() => texts(FIGURE)).toEqual(['20.83 125/6']);

    await press('File');
    await press('Share');
    await expect.poll(() => texts('.copied p')).toEqual(['Copied to the clipboard.']);
    // Out of the flow, the box would cover the buttons.
    expect(
      await tab.evaluate(() => getComputedStyle(document.querySelector('.copied')!).position),
    ).toBe('static');

    await tab.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
    await tab.paste();
    const pasted = () => tab.evaluate(() => (document.activeElement as HTMLInputElement).value);
    await expect.poll(pasted).toMatch(/#lab\/\d/);

    const receiver = await visit(open, await pasted());
    await expect.poll(() => receiver.texts(CARDS)).toEqual(CASINO_FIRST);
    await expect.poll(() => receiver.texts(FIGURE)).toEqual(['20.83 125/6']);
  });

  it('takes what is typed into a card, key by key and with slips, as one edit', async () => {
    const { tab, press, texts } = await visit(open, '#lab');
    await press("Edit Beginner's Luck");
    await tab.evaluate(() => {
      const label = [...document.querySelectorAll('label')].find((it) => it.textContent === 'XP');
      (label!.control as HTMLInputElement).focus();
      (label!.control as HTMLInputElement).select();
    });
    await tab.type('\b49\b0');
    await expect.poll(() => texts(FIGURE)).toEqual(['40']);
    await press('Undo');
    await expect.poll(() => texts(FIGURE)).toEqual(['25']);
  });

  it('fits the Lab and its chain panel, with nothing to scroll sideways', async () => {
    const { tab, texts } = await visit(open, '#lab');
    await expect.poll(() => texts(FIGURE)).toEqual(['25']);
    const overflows = await tab.evaluate(() =>
      [...document.querySelectorAll('html, .chain')].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    );
    expect(overflows).toEqual([0, 0]);
  });
});
