import { expect, it } from 'vitest';
import { answerIntent } from '../../../src/arena/bot/bots.js';
import {
  act,
  assumedFacts,
  chanceIfWonBy,
  nextOdds,
  resultOf,
  type Run,
} from '../../../src/arena/index.js';
import { seededDice } from '../../../src/rules/index.js';
import { logOf } from '../support.js';
import { stakesRun } from '../high-stakes/support.js';

it('no win misses a stake that was called 100%, and the end counts as the log does', () => {
  const sure = { camp: 0, button: 0 };
  for (let seed = 0; seed < 300; seed++) {
    const dice = seededDice(seed);
    let run: Run = stakesRun(`${seed}`, ['knight', 'cardsharp', 'witch'][seed % 3]);
    let isSureAtCamp = false;
    while (run.phase.kind !== 'over') {
      const { phase } = run;
      if (phase.kind === 'battle') {
        const whim = (['strike', 'guard', phase.battle.cooldown ? 'strike' : 'skill'] as const)[
          dice.roll(3 + (seed % 20)) - 1
        ];
        const type = whim ?? answerIntent(phase.battle);
        const { run: next, beats } = act(run, { type });
        const stake = beats.find(({ cue }) => cue.kind === 'stake')?.cue;
        if (stake && type !== 'guard') {
          const isSure = chanceIfWonBy(run, phase.battle, type)!.equals(1);
          sure.button += Number(isSure);
          sure.camp += Number(isSureAtCamp);
          if (isSure || isSureAtCamp) expect(stake, `seed ${seed}`).toMatchObject({ met: true });
        }
        run = next;
      } else if (phase.kind === 'camp' && phase.offers.length > 0) {
        run = act(run, { type: 'take', index: dice.roll(phase.offers.length) - 1 }).run;
      } else {
        if (phase.kind === 'camp') {
          for (let tries = 0; tries < 8; tries++) {
            const [from, to] = [0, 1].map(() => dice.roll(run.links.length) - 1);
            const moved = act(run, { type: 'reorder', chain: 'xp', from: from!, to: to! }).run;
            if (nextOdds(moved, phase).chance!.gte(nextOdds(run, phase).chance!)) run = moved;
          }
          const odds = nextOdds(run, phase);
          isSureAtCamp =
            odds.chance!.equals(1) && Object.keys(assumedFacts(run, phase, odds)).length === 0;
        }
        run = act(run, { type: 'continue' }).run;
      }
    }
    const lines = (pattern: RegExp) => logOf(run).filter((line) => pattern.test(line)).length;
    expect([resultOf(run).wins, run.stakesMet?.length ?? 0]).toEqual([
      lines(/^Victory!/),
      lines(/XP is met/),
    ]);
  }
  expect(Math.min(sure.camp, sure.button)).toBeGreaterThan(10);
});
