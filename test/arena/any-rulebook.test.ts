import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  earnings,
  missingFacts,
  playtestRun,
  readSave,
  whyUnplayable,
  writeSave,
} from '../../src/arena/index.js';
import { logOf, newRun, onward, phaseOf, playOn, preset, rules, take, win } from './support.js';

const stacked = (chain: object[], more = {}) => rules(chain, { mode: 'stack', ...more });

it.each(readdirSync('assets/rulebooks'))(
  'plays %s to an end, with a save after every move',
  (file) => {
    const start = newRun(preset(file.replace('.json', '')));
    const end = playOn(start, (run) => readSave(writeSave(run)));
    expect(end).toEqual(playOn(start));
    expect(logOf(end).join()).not.toMatch('The chain fails');
  },
);

it('plays a rulebook that takes XP away, on a curve, and saves it', () => {
  const curve = { maxLevel: 5, total: '10 * level' };
  const run = win(newRun(stacked([{ type: 'adjust', label: 'Tax', to: 'total - 9' }], { curve })));
  expect(run.character).toMatchObject({ xp: 21, level: 2 });
  expect(logOf(run).join('\n')).toMatch(/Tax takes 9 XP\..*\n30 base − 9 lost = 21 XP/);
  expect(earnings(run)).toMatchObject([{ xp: -9 }]);
  expect(readSave(writeSave(run))).toEqual(run);
});

it.each([
  ['total * 1.5', 1.5],
  ['floor(total / 2)', 0.5],
  ['total * 2 + 1', undefined],
  ['total < 100 ? total * 3 : total', 3],
  ['total / 3', undefined],
  ['min(total, 20)', undefined],
  ['total < 100 ? total * 3 : roll(6)', undefined],
])('calls "%s" a multiplier by %s', (to, factor) => {
  const run = win(newRun(stacked([{ type: 'adjust', to }])));
  expect(phaseOf(run, 'payout').links[0]!.factor).toBe(factor);
});

describe('declared facts', () => {
  const [whole, one] = [{ kind: 'whole' }, { kind: 'whole', default: 1 }];
  const chain = [{ type: 'bonus', xp: 'party + guards + attack' }];

  it('come from the battle and the hero, or else from their default', () => {
    const rulebook = stacked(chain, { facts: { party: one, guards: whole, attack: whole } });
    expect([missingFacts(rulebook), whyUnplayable(rulebook)]).toEqual([['party'], undefined]);
    expect(phaseOf(win(newRun(rulebook)), 'payout').links[0]!.xp).toBe(1 + 0 + 12);
  });

  it('that the game lacks, with no default, are named and start no run', () => {
    const rulebook = stacked(chain, { facts: { party: whole, guards: whole, attack: whole } });
    expect(() => newRun(rulebook)).toThrow('facts that Seven Out lacks: party.');
  });
});

describe('a formula that fails in a payout', () => {
  const rulebook = stacked([{ type: 'adjust', id: 'split', to: 'total / (level - 1)' }]);

  it('leaves the base XP, says why, and lets the run go on', () => {
    const run = win(newRun(rulebook));
    expect(run.character.xp).toBe(30);
    expect(logOf(run).join('\n')).toMatch(/The chain fails, and pays nothing\..*split/);
    expect(onward(take(onward(readSave(writeSave(run))))).stage).toBe(1);
  });

  it('ends a playtest, whose figures would mislead', () => {
    expect(() => playtestRun({ seed: 'a', heroId: 'knight', rulebook })).toThrow('split');
  });
});
