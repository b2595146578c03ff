import { describe, expect, it } from 'vitest';
import { readonly } from 'vue';
import { loadedDice, restoreDice, seededDice } from '../../src/rules/index.js';
import { rolls, throughJson } from '../rules/support/helpers.js';
import { STORES } from './stores.js';

const FACES = rolls(seededDice('run'), 30);

describe.each(Object.entries(STORES))('dice in %s', (_, storeOf) => {
  it('roll, fork and save as they do outside it', () => {
    const { read, update } = storeOf({ dice: seededDice('run'), faces: [] as number[] });
    update((state) => state.faces.push(...rolls(state.dice, 10)));
    expect([...read().faces, ...rolls(read().dice, 10)]).toEqual(FACES.slice(0, 20));
    expect(read().dice.fork('loot').state()).toEqual(seededDice('run').fork('loot').state());
    expect(rolls(restoreDice(throughJson(read().dice) as never), 10)).toEqual(FACES.slice(20));
  });

  it('give a state that can be sent to a worker', () => {
    const { dice } = storeOf({ dice: seededDice('run') }).read();
    expect(rolls(restoreDice(structuredClone(dice.state())), 30)).toEqual(FACES);
  });

  it('go on from a state that is kept there in their place', () => {
    const { read, update } = storeOf({ saved: seededDice('run').state(), faces: [] as number[] });
    for (let turn = 0; turn < 3; turn++) {
      update((state) => {
        const dice = restoreDice(state.saved);
        state.faces.push(...rolls(dice, 10));
        state.saved = dice.state();
      });
    }
    expect([...read().faces]).toEqual(FACES);
  });

  it('show their loaded faces', () => {
    expect(rolls(storeOf({ dice: loadedDice(3, 4) }).read().dice, 2)).toEqual([3, 4]);
  });
});

it('rolls dice that are frozen, or read-only to Vue', () => {
  expect(rolls(Object.freeze(seededDice('run')), 30)).toEqual(FACES);
  expect(rolls(readonly(seededDice('run')), 30)).toEqual(FACES);
});
