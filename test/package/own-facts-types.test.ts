import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { compile } from './support/shell.js';

const PROGRAM = `
import * as xp from 'xp-chain';

const rulebook = xp.parseRulebook('{ "version": 1, "chain": [] }');
const chain = xp.buildChain(rulebook);
const [player, dice] = [xp.createCharacter(), xp.seededDice(1)];

chain.handle(player, { ...xp.createFightResult(), party: 4 });
chain.handle({ ...player, premium: true }, xp.createFightResult(), dice);
chain.explain(player, { ...xp.createFightResult(), rank: 'elite' });
xp.odds(chain, player, { ...xp.createFightResult(), party: 4 });
xp.bestOrder(chain, player, { ...xp.createFightResult(), party: 4 });
xp.settleBattle(player, { ...xp.createFightResult(), party: 4 }, { chain, dice });
xp.pace({ chain, levels: [10], fight: (hero) => ({ baseXp: hero.level, party: 4 }) });
`;

it('takes a game’s own facts on the fight or the player, without a cast', () => {
  const project = join(inject('consumer'), 'own-facts');
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'game.ts'), PROGRAM);
  expect(compile(['game.ts'], project, '--noEmit')).toMatchObject({ status: 0, stdout: '' });
});
