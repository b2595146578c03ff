import { expect, it } from 'vitest';
import { LINK_BOONS } from '../../../src/arena/content/boons.js';
import type { Run } from '../../../src/arena/index.js';
import { newRun, onward, phaseOf, rules, win } from '../../arena/support.js';
import { PHONE } from '../support/browser.js';
import { useGame } from './game-page.js';

const openGame = useGame();

it('previews an offered link at its best place', async () => {
  const camp = onward(win(newRun(rules([{ type: 'casino', xp: 600 }]))));
  const { name, icon, text, link } = LINK_BOONS.find(({ name }) => name === 'Coin Toss')!;
  const offer = {
    kind: 'link',
    name,
    icon,
    text,
    link: rules([{ ...link, label: name }]).chain[0]!,
  } as const;
  const save: Run = { ...camp, phase: { ...phaseOf(camp, 'camp'), offers: [offer] } };
  const game = await openGame('', { save });
  // First it would make 35 + 100 / 2 = 85. Second it makes 100 + 35 × 2/3.
  await game.page.getByText('Next win 100 › 123.3 XP, as link 2').waitFor();
  await game.press('Take Coin Toss');
  await game.page.getByText('With Coin Toss as link 2, it would be 123.3 XP').waitFor();
});

it('pops a new level clear of the words around it on a phone', async () => {
  const save = win(newRun(rules([{ type: 'bonus', xp: 200 }])));
  const { page } = await openGame('', { save, ...PHONE, reducedMotion: 'no-preference' });
  await page.locator('.risen .level-badge').waitFor();
  const overlaps = await page.locator('.level-badge').evaluate((badge) => {
    const others = [...document.querySelectorAll('.tally-sum, .tally-reward, .tally-total')];
    badge.parentElement!.prepend(badge);
    const [pop] = badge.getAnimations();
    pop!.pause();
    return [0, 100, 200, 300, 400, 500].flatMap((ms) => {
      pop!.currentTime = ms;
      const a = badge.getBoundingClientRect();
      return others.flatMap((other) => {
        const b = other.getBoundingClientRect();
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        return Math.min(across, down) > 2 ? [`${other.className} at ${ms} ms`] : [];
      });
    });
  });
  expect(overlaps).toEqual([]);
});
