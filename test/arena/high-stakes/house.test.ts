import { describe, expect, it } from 'vitest';
import { HIGH_STAKES } from '../../../src/arena/content/high-stakes/table.js';
import { nextFight, nextOdds, playedLinks, type Run } from '../../../src/arena/index.js';
import { drawHouse } from '../../../src/arena/run/offers.js';
import { buildChain, formatRulebook, odds, parseRulebook } from '../../../src/rules/index.js';
import { logOf, onward, phaseOf, seedWhere, win } from '../support.js';
import { campWith, plannerRun } from './support.js';

const RULES = HIGH_STAKES.house!.rules.map(({ name }) => name);

/** The camp before the third battle, whose foe pays 40 XP. */
function under(rule: string | undefined, ...names: string[]): Run {
  const camp = campWith(...names);
  const run = { ...camp, stage: 2, phase: { ...phaseOf(camp, 'camp'), offers: [] } };
  if (!rule) return run;
  const seed = seedWhere((seed) => drawHouse({ ...run, seed })!.name === rule);
  return { ...run, house: drawHouse({ ...run, seed }) };
}

const payouts = (run: Run) =>
  Object.fromEntries(
    nextOdds(run, phaseOf(run, 'camp')).outcomes.map(({ xp, probability }) => [
      40 + xp,
      probability.toFraction(),
    ]),
  );

describe('a house rule', () => {
  // With no rule: 40, 150, 210, 290, 370 and 592.
  const FIVE = ['Tip Jar', 'Raise', 'Bounty', 'Spare Ace', 'Cash Out'];

  it.each([
    ['The Ceiling', { 416: '1' }],
    ['The Rake', { 296: '1' }],
    ['Encore', { 838: '1' }],
    ['The Wheel', { 424: '1/2', 928: '1/2' }],
    ['Double Take', { 720: '1' }],
    ['Last Call', { 370: '1' }],
  ])('%s does what it says, at its slot', (rule, expected) => {
    expect(payouts(under(rule, ...FIVE))).toEqual(expected);
  });

  it('stands last in a chain that is too short for it', () => {
    expect(payouts(under('Cold Dice', 'Tip Jar'))).toEqual({ 75: '1/6', 150: '5/6' });
  });

  it('is a card in the payout, and sets the stake', () => {
    const camp = under('The Rake', ...FIVE);
    const { links, battle } = phaseOf(win(onward(camp)), 'payout');
    expect(links[4]).toMatchObject({ label: 'The Rake', factor: 0.5, xp: -185 });
    expect(battle.stake).toBe(camp.house!.stake);
  });

  it.each(RULES)('%s is plain rulebook data', (rule) => {
    const run = under(rule, 'Insurance', 'Casino', 'Let It Ride', 'Round Up');
    const file = formatRulebook({ ...run.rulebook, chain: playedLinks(run) });
    const camp = phaseOf(run, 'camp');
    const { outcomes } = odds(buildChain(parseRulebook(file)), run.character, nextFight(run, camp));
    expect(outcomes).toEqual(nextOdds(run, camp).outcomes);
  });

  it('is told at the camp before each battle from the third, and the seed picks it', () => {
    const met = (seed: string) =>
      logOf(plannerRun(seed).at(-1)!).flatMap(
        (line) => /^House rule.*?: (.*?)\./.exec(line)?.[1] ?? [],
      );
    const seed = seedWhere((seed) => met(seed).length === 10);
    expect(met(seed).slice(0, 7).sort()).toEqual(RULES.toSorted());
    expect(met(`${seed}x`).slice(0, 3)).not.toEqual(met(seed).slice(0, 3));
  });
});

describe('a link that cares where it stands', () => {
  it.each([
    [['Long Shot', 'Tip Jar'], 230],
    [['Tip Jar', 'Long Shot'], 450],
    [['Round Up', 'Long Shot'], 500],
    [['Tip Jar', 'Long Shot', 'Round Up'], 500],
    [['Round Up', 'VIP Pass'], 900],
    [['VIP Pass', 'Round Up'], 500],
  ])('%s pays %i', (names, xp) => {
    expect(payouts(under(undefined, ...names))).toEqual({ [xp]: '1' });
  });

  it('Insurance spares the next link its 7, and no other', () => {
    const worst = (...names: string[]) => Object.keys(payouts(under(undefined, ...names)))[0];
    expect(worst('Insurance', 'Let It Ride', 'Tip Jar')).toBe('166');
    expect(worst('Insurance', 'Casino', 'Tip Jar')).toBe('166');
    expect(worst('Insurance', 'Bounty', 'Casino', 'Tip Jar')).toBe('136');
    expect(worst('Let It Ride', 'Insurance')).toBe('0');
  });
});
