import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as xp from '../../../src/rules/index.js';

const FILE = {
  version: 1,
  mode: 'stack',
  facts: {
    power: { kind: 'whole', default: 3 },
    hurt: { kind: 'boolean', default: false },
    growth: { kind: 'whole', default: 100 },
  },
  levels: [20, 60, 150, 400],
  chain: [
    { type: 'win-streak' },
    { type: 'casino' },
    { type: 'bonus', when: 'hurt and loseStreak > 1', xp: 'power + level' },
    { type: 'adjust', to: 'total * growth / 100 + (d100 - 1) / 100' },
  ],
  stats: {
    attack: { derived: 'level + speed / 10' },
    speed: {
      decimals: 1,
      steps: [
        { highest: 'aura', to: 'value + aura' },
        { first: 'slow', to: 'value * slow' },
      ],
    },
    growth: { derived: 100 },
  },
  buffs: {
    whetstone: { tags: ['good'], stats: { attack: { percent: [5, 'power', 30], add: 1 } } },
    aura: { turns: 0.5, stacking: 'refresh', stats: { speed: { aura: 'power' } } },
    chill: { turns: 1, stacking: 'extend', stats: { speed: { slow: 0.5 } } },
    mud: { turns: 2, maxStacks: 1, stats: { speed: { slow: 0.9 } } },
    rage: {
      turns: 2,
      maxStacks: 3,
      stacking: 'renew',
      when: 'hurt',
      stats: { attack: { add: 7 } },
    },
    elixir: { turns: 3, tags: ['good'], stats: { growth: { add: 45 } } },
    axe: { slot: 'hand', stats: { attack: { add: 'level' } } },
    darts: { slot: 'hand', maxStacks: 2, stats: { attack: { times: [1.1, 1.3] } } },
  },
};
const rulebook = xp.checkRulebook(FILE);
const rules = xp.loadRules(FILE);
const chain = xp.buildChain(rulebook);

const some = <Model extends object>(model: { [Key in keyof Model]: fc.Arbitrary<Model[Key]> }) =>
  fc.record(model, { requiredKeys: [], noNullPrototype: true });
const name = fc.constantFrom(...Object.keys(FILE.buffs));
const source = fc.constantFrom('a', 2);
const add = fc.record({
  add: name,
  options: fc.oneof(
    fc.constant({}),
    some({ source, given: some({ power: fc.constantFrom(10, 20) }) }),
    some({ source, turns: fc.constantFrom(0.25, 4) }),
  ),
  times: fc.constantFrom(1, 1, 2),
});
const action = fc.oneof(
  { arbitrary: add, weight: 4 },
  { arbitrary: fc.record({ tick: fc.constantFrom(0, 1 / 60, 0.1, 0.25, 0.5, 1) }), weight: 3 },
  fc.record({ remove: name, options: some({ source, copies: fc.constant(1) }) }),
  fc.record({ remove: fc.constantFrom({ tag: 'good' }, { slot: 'hand' }, { source: 'a' }) }),
  fc.record({ set: some({ power: fc.nat(9), hurt: fc.boolean(), speed: fc.nat(99) }) }),
  fc.record({ fight: fc.record({ won: fc.boolean(), baseXp: fc.nat(30) }) }),
  fc.constant({ restore: true }),
);

const reloaded = (value: object) => JSON.parse(JSON.stringify(value));
const copiesIn = ({ modifiers }: xp.ModifierChain) => modifiers.map(({ id, turns }) => [id, turns]);

it('gives what the plain chains give, whatever is done to it', () => {
  fc.assert(
    fc.property(fc.array(action, { maxLength: 50, size: 'max' }), (actions) => {
      let actor = rules.actor({ attack: 100 });
      let hero = { ...xp.createCharacter(), stats: { attack: 100, speed: 0, growth: 0 } };
      let buffs = xp.buildModifiers(rulebook);
      let last: xp.FightResult | undefined;
      const [itsDice, dice] = [xp.seededDice(1), xp.seededDice(1)];

      for (const step of actions) {
        if ('add' in step) {
          for (let n = 0; n < step.times; n++) {
            const promised = actor.preview(step.add, step.options);
            const expected = Object.fromEntries(promised.map(({ stat, after }) => [stat, after]));
            const before = actor.stats;
            actor.add(step.add, step.options);
            expect(actor.stats).toEqual({ ...before, ...expected });
            buffs = buffs.with(step.add, step.options);
          }
        } else if ('tick' in step) {
          expect(actor.tick(step.tick)).toEqual(buffs.expiring(step.tick).map(({ id }) => id));
          buffs = buffs.tick(step.tick);
        } else if ('remove' in step) {
          actor.remove(step.remove, step.options);
          buffs = buffs.without(step.remove, step.options);
        } else if ('set' in step) {
          actor.set(step.set);
          const { speed = hero.stats.speed, ...facts } = step.set;
          hero = { ...hero, ...facts, stats: { ...hero.stats, speed } };
        } else if ('fight' in step) {
          last = xp.createFightResult({ ...step.fight, ...xp.nextStreaks(last, step.fight.won) });
          const options = { chain, levels: rulebook.levels, dice };
          const { character, bonus, levelsGained } = xp.settleBattle(
            buffs.handle(hero),
            last,
            options,
          );
          const earned = actor.earn(step.fight, itsDice);
          expect(earned).toMatchObject({ xp: last.baseXp + bonus.xp, levelsGained });
          expect(earned.steps).toEqual(bonus.steps);
          hero = { ...hero, level: character.level, xp: character.xp };
        } else {
          actor = rules.restore(reloaded(actor));
          buffs = xp.buildModifiers(rulebook, { saved: reloaded(buffs) });
        }
        expect([actor.level, actor.xp]).toEqual([hero.level, hero.xp]);
        expect(actor.stats).toEqual(buffs.handle(hero).stats);
        expect(actor.progress).toEqual(xp.levelProgress(hero, rulebook.levels!));
        expect(copiesIn(actor.modifiers)).toEqual(copiesIn(buffs));
      }
      expect(itsDice.state()).toEqual(dice.state());
    }),
    { numRuns: 300 },
  );
});
