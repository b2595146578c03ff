import { expect, it } from 'vitest';
import { decodeDraft, encodeDraft, firstDraft } from '../../src/lab/draft/draft.js';
import { BUFF_KINDS } from '../../src/lab/tools/buffs/buff-kinds.js';
import { newBuff, NO_OPTIONS, type BuffOptions } from '../../src/lab/tools/buffs/new-buff.js';
import { ModifierChain, optionsOf } from '../../src/rules/index.js';
import { fixture } from './support.js';

const add = (
  chain: ModifierChain,
  options: Partial<BuffOptions>,
  kind = BUFF_KINDS[0],
  stat = 'attack',
) => chain.with(newBuff(chain, { kind, stat, number: 20 }, { ...NO_OPTIONS, ...options }));

it.each([
  [undefined, [3, 2]],
  ['replace', [2]],
  ['refresh', [3]],
  ['extend', [5]],
] as const)('3 turns and then 2, with stacking %s, leave %j', (stacking, turns) => {
  const chain = add(add(new ModifierChain(), { turns: 3, stacking }), { turns: 2, stacking });
  expect(chain.modifiers.map((each) => each.turns)).toEqual(turns);
});

it('gives every row an id of its own', () => {
  let chain = new ModifierChain();
  for (const stacking of [undefined, 'extend', 'refresh'] as const) {
    for (const stat of ['attack', 'defence']) chain = add(chain, { stacking }, BUFF_KINDS[0], stat);
  }
  expect(chain.modifiers.map(({ id }) => id)).toEqual([
    'buff-1',
    'buff-2',
    'one-add-attack',
    'one-add-defence',
  ]);
});

it('keeps every kind of modifier, and its options, in the draft', () => {
  const options = { turns: 2, tags: ' curse, magic,, curse', priority: -1, exclusive: ' aura ' };
  const empty = new ModifierChain([], { stats: { attack: { decimals: 1 } } });
  const chain = BUFF_KINDS.reduce((last, kind) => add(last, options, kind), empty);
  const draft = decodeDraft(encodeDraft({ ...firstDraft(), buffs: { stats: {}, chain } }));
  expect(draft!.buffs!.chain.toJSON()).toEqual(chain.toJSON());
  expect(draft!.buffs!.chain.modifiers.map(optionsOf)).toMatchObject(
    BUFF_KINDS.map(() => ({ turns: 2, tags: ['curse', 'magic'], priority: -1, exclusive: 'aura' })),
  );
});

it('opens a stored draft whose buffs have options and stat rules', () => {
  const { stats, chain } = decodeDraft(fixture('lab-draft-v1-buff-options.json'))!.buffs!;
  const { creature, steps } = chain.explain({ name: 'Goblin', stats });
  expect(steps.map(({ outcome }) => outcome)).toEqual(['applied', 'waiting', 'passed']);
  expect(creature.stats).toEqual({ attack: 12.5, defence: 4, maxHealth: 30 });
});
