import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { compile, tool } from './support/shell.js';

// The type of a ref's value leaves out private members, so a class that declares one would not fit.
const PROGRAM = `
import { ref } from 'vue';
import * as xp from 'xp-chain';

const { value: game } = ref({
  chain: xp.defaultChain(),
  handler: new xp.BonusHandler({ xp: 5 }),
  adjust: new xp.AdjustHandler({ to: 'total * 2' }),
  dice: xp.seededDice(1),
  buffs: new xp.ModifierChain(),
  buff: new xp.AddStat('attack', 1),
  player: xp.createCharacter(),
});
const fight = xp.createFightResult();
xp.odds(game.chain, game.player, fight);
xp.settleBattle(game.player, fight, { chain: game.chain, dice: game.dice });
game.chain = new xp.XpBonusChain([game.handler, game.adjust, ...game.chain.handlers]);
const buffs: xp.ModifierChain = game.buffs;
game.buffs = buffs.with(game.buff);
`;

it('takes back what a Vue ref holds, without a cast', () => {
  const project = join(inject('consumer'), 'vue');
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  symlinkSync(tool('vue'), join(project, 'node_modules/vue'), 'junction');
  writeFileSync(join(project, 'store.ts'), PROGRAM);
  expect(
    compile(['store.ts'], project, '--noEmit', '--skipLibCheck', '--lib', 'es2022,dom'),
  ).toMatchObject({ status: 0, stdout: '' });
});
