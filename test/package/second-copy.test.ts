import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import type * as Api from '../../src/rules/index.js';
import { game, RULEBOOKS, USES } from '../hosts/game.js';
import { thrownBy, throughJson } from '../rules/support/helpers.js';

const load = createRequire(join(inject('consumer'), 'node_modules/xp-chain/'));
const COPIES: Record<string, typeof Api> = {
  'ES module': load('./lib/rules/index.js'),
  CommonJS: load('./lib/cjs/index.js'),
  browser: load('./lib/xp-chain.browser.js'),
};

const { createCharacter, createFightResult } = COPIES.CommonJS!;
const player = createCharacter({ level: 2 });
const fight = createFightResult({ winStreak: 3, enemyLevel: 4, baseXp: 100 });

describe.each([
  ['ES module', 'CommonJS'],
  ['CommonJS', 'ES module'],
  ['ES module', 'browser'],
])('the %s build, given things from the %s build', (hostName, guestName) => {
  const [host, guest] = [COPIES[hostName]!, COPIES[guestName]!];

  it('is another copy, with the same exports', () => {
    expect(guest.LevelHandler).not.toBe(host.LevelHandler);
    expect(Object.keys(guest).sort()).toEqual(Object.keys(host).sort());
  });

  it.each(Object.entries(USES))('answers as with its own: %s', (_, use) => {
    for (const file of RULEBOOKS) {
      const answer = (maker: typeof Api) => throughJson(use(host, game(maker, file)));
      expect(answer(guest), file).toEqual(answer(host));
    }
  });

  it('takes a total in their fractions', () => {
    const { expectedXp } = guest.odds(guest.defaultChain(), player, fight);
    const chain = new host.XpBonusChain([new host.AdjustHandler({ to: () => expectedXp.mul(5) })]);
    expect(chain.handle(player, fight)).toBe(25 * 5 - fight.baseXp);
  });

  it('finds a dead link among their handlers, in a group too', () => {
    const tiers = [
      new guest.WinStreakHandler(),
      new guest.WinStreakHandler({ id: 'blazing', wins: 5 }),
    ];
    const chain = new host.XpBonusChain([new guest.GroupHandler({ chain: tiers })]);
    expect(host.audit(chain)).toMatchObject([{ kind: 'unreachable', path: ['group', 'blazing'] }]);
  });

  it('links their handlers by setNext', () => {
    const [level, streak] = [new host.LevelHandler(), new guest.WinStreakHandler()];
    level.setNext(streak).setNext(new host.CasinoHandler());
    expect(level.handle(player, fight)).toBe(25);
    expect(level.linked()).toHaveLength(3);
    expect(() => streak.setNext(level)).toThrow('loop');
  });

  it('builds a rulebook with their link types', () => {
    const create = ({ id }: { id: string }) => new guest.BonusHandler({ id, xp: 7 });
    const options = { linkTypes: [guest.defineLinkType({ type: 'own', fields: {}, create })] };
    const rulebook = host.parseRulebook('{ "version": 1, "chain": [{ "type": "own" }] }', options);
    expect(host.buildChain(rulebook, options).handle(player, fight)).toBe(7);
  });

  it('applies, ticks and saves their modifiers', () => {
    const orc = { name: 'Orc', stats: { attack: 10 } };
    const buffs = new host.ModifierChain([new guest.AddStat('attack', 5, { tags: ['gear'] })]).with(
      new guest.DoubleAttack({ turns: 1 }),
    );
    const saved = host.ModifierChain.fromJSON(throughJson(buffs));
    const chains = [buffs, saved, buffs.tick(), saved.without({ tag: 'gear' })];
    expect(chains.map((chain) => chain.handle(orc).stats.attack)).toEqual([30, 30, 15, 20]);
  });

  it('knows their errors', () => {
    const error = thrownBy(() => guest.parseRulebook('{}'));
    expect(error).toBeInstanceOf(host.RulebookError);
    expect(error).not.toBeInstanceOf(host.AnalysisError);
  });
});
