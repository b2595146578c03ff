import { expect, it } from 'vitest';
import { nextOdds, startRun, tableOf } from '../../../src/arena/index.js';
import { toDecimal } from '../../../src/rules/index.js';
import { onward, phaseOf, take, win } from '../../arena/support.js';
import { useGame } from '../game/game-page.js';
import { expectText } from './lab-page.js';

const openGame = useGame();

it("opens the camp's chain on the camp's fight, as a step that can be undone", async () => {
  const tableId = 'high-stakes';
  const setup = { tableId, seed: 'lab', heroId: 'knight', rulebook: tableOf({ tableId }).rules() };
  const run = take(onward(win(startRun(setup).run)));
  const { payout } = nextOdds(run, phaseOf(run, 'camp'));
  const game = await openGame('#play', { save: run });
  await game.press('Open in the Lab');

  const answer = game.page.getByRole('region', { name: 'The answer' });
  await expectText(answer, `${toDecimal(payout, payout.d === 1n ? 0 : 2)} paid in all`);
  await expectText(answer, 'Same as the baseline');
  await game.page.getByRole('banner').getByText('Play with these rules').waitFor();
  await game.press('Undo');
  await game.page.getByRole('heading', { name: "Beginner's Luck" }).waitFor();
  expect(await game.stored()).toContain('"seed":"lab"');
});
