import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { nextFight } from '../../../src/arena/chain/fight.js';
import {
  act,
  assumedFacts,
  cardOf,
  chanceIfWonBy,
  nextOdds,
  playedLinks,
  printOf,
} from '../../../src/arena/index.js';
import { readSave, resultOf, startRun, writeSave, type Run } from '../../../src/arena/index.js';
import { assumedWords, chanceWords } from '../../../src/game/words.js';
import { fightFrom } from '../../../src/lab/draft/fight.js';
import { answer } from '../../../src/lab/work/answer.js';
import { checkRulebook, toDecimal } from '../../../src/rules/index.js';
import { logOf, onward, phaseOf, seedWhere, win } from '../support.js';
import { campWith, CARDS, holding, stakesRun, withBattle } from './support.js';

const saved = (name: string) =>
  readSave(readFileSync(`test/fixtures/situations/${name}.json`, 'utf8'));

function atCamp(run: Run) {
  const camp = phaseOf(run, 'camp');
  const odds = nextOdds(run, camp);
  const assumed = assumedWords(assumedFacts(run, camp, odds));
  return [chanceWords(odds.chance!, assumed !== ''), assumed];
}

describe('a chance of the stake', () => {
  it('says at camp what it rests on, and is then not called 100%', () => {
    expect(atCamp(saved('camp-says-sure'))).toEqual([
      'On track',
      expect.stringMatching(/^with \d+% health left$/),
    ]);
  });

  it('is 100% where no way of winning can miss', () => {
    expect(atCamp(campWith('Round Up', 'Hot Hand'))).toEqual(['100%', '']);
  });

  it('counts the strike’s own roll', () => {
    const run = saved('strike-says-sure');
    expect(chanceIfWonBy(run, phaseOf(run, 'battle').battle, 'strike')!.lt(1)).toBe(true);
  });
});

it.each(CARDS)('$name pays the same at camp, in the Lab and by the Lab’s rules', ({ name }) => {
  const links = new Set(['Ransom', 'Dice Cup', 'Cool Head', 'Insurance', name]);
  const run = campWith(
    ...[...links].filter((it) => it !== 'Ransom' || !['Spare Ace', 'Black Cat'].includes(name)),
  );
  const own = {
    ...run,
    heroId: { 'Spare Ace': 'cardsharp', 'Black Cat': 'witch' }[name] ?? 'knight',
  };
  const camp = phaseOf(own, 'camp');
  const { payout } = nextOdds(own, camp);

  const rulebook = checkRulebook({ ...own.rulebook, chain: playedLinks(own) });
  const fight = fightFrom(own.character, nextFight(own, camp), rulebook);
  expect(Number(answer({ rulebook, baseline: rulebook, fight }).total!.decimal)).toBe(
    Number(toDecimal(payout, 2)),
  );

  const played = startRun({ seed: 'lab', heroId: 'witch', rulebook }).run;
  const later = { ...played, character: own.character, streaks: own.streaks };
  const inPlay = nextFight(later, camp);
  const { baseXp, enemyLevel } = nextFight(own, camp);
  expect({ ...inPlay, baseXp, enemyLevel }).toEqual(nextFight(own, camp));
  expect(playedLinks(later)).toEqual(rulebook.chain);
  expect(
    cardOf(
      played,
      played.links.find(({ label }) => label === 'Cool Head')!,
    )?.icon,
  ).toBe('shield');
});

it('counts a win that cost the last life', () => {
  expect(resultOf(onward(saved('one-win-short'))).wins).toBe(8);
});

it('credits Insurance, and says on each card what it does', () => {
  const insured = (seed: string) => win(holding(stakesRun(seed), 'Insurance', 'Let It Ride'));
  const run = insured(
    seedWhere(
      (seed) => phaseOf(insured(seed), 'payout').links[1]!.rolls.reduce((a, b) => a + b) === 7,
    ),
  );
  expect(logOf(run).join()).toContain('Insurance takes the harm out of that 7.');
  expect(printOf(saved('insurance'), 'Let It Ride')?.text).toBe('×2. Insurance makes a 7 ×1');

  const slow = win(withBattle(saved('quick-draw'), { rounds: 8 }));
  expect(phaseOf(slow, 'payout').links.at(-1)).toMatchObject({
    outcome: 'passed',
    reason: expect.stringContaining('×1 from turn 9'),
  });
});

it('shows the fraction that a multiplier then works on', () => {
  const run = win(withBattle(holding(stakesRun(), 'Giant Slayer', 'Long Shot'), { baseXp: 31 }));
  expect(logOf(run).join()).toMatch(/That makes 46\.5\..*multiplies by 3 .*That makes 139\.5\./);
  expect(readSave(writeSave(run))).toEqual(run);
  expect(act(run, { type: 'continue' }).run.character.xp).toBe(139);
});
