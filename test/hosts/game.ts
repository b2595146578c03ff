import { readFileSync } from 'node:fs';
import type * as Package from '../../src/rules/index.js';

type Api = typeof Package;

/** Between them: every type of link, own facts, formulas, a table, a curve and examples. */
export const RULEBOOKS = [
  'test/fixtures/rulebook-v1.json',
  'assets/rulebooks/mmo.json',
  'assets/rulebooks/staged-server.json',
];

/** One of everything that a game keeps, made by this copy of the package. */
export function game(api: Api, file: string) {
  const rulebook = api.parseRulebook(readFileSync(file));
  return {
    rulebook,
    chain: api.buildChain(rulebook),
    half: new api.AdjustHandler({ id: 'half', to: (total) => total.div(2) }),
    player: api.createCharacter({ level: 2 }),
    fight: api.createFightResult({ winStreak: 3, enemyLevel: 4, baseXp: 100 }),
    levels: [100, 250, 500],
    dice: api.seededDice('run'),
  };
}

/** Each gives an answer that can be compared as JSON. */
export const USES: Record<string, (api: Api, kept: ReturnType<typeof game>) => unknown> = {
  handle: (_, { chain, player, fight, dice }) => chain.handle(player, fight, dice),
  reorder: (_, { chain, player, fight, dice }) =>
    chain.reorder(chain.handlers.map(({ id }) => id).reverse()).explain(player, fight, dice),
  'a new chain of the handlers'(api, { chain: { handlers, mode }, half, player, fight, dice }) {
    const group = new api.GroupHandler({ chain: handlers, mode });
    const chain = new api.XpBonusChain([group, half], { mode: 'stack' });
    return [chain.explain(player, fight, dice), api.odds(chain, player, fight)];
  },
  settleBattle: (api, { player, fight, chain, levels, dice }) =>
    api.settleBattle(player, fight, { chain, levels, dice }),
  odds: (api, { chain, player, fight }) => api.odds(chain, player, fight),
  bestOrder: (api, { chain, player, fight }) => api.bestOrder(chain, player, fight),
  audit: (api, { chain }) => api.audit(chain),
  pace: (api, { chain, levels, player }) =>
    api.pace({ chain, levels, player, fight: () => ({ baseXp: 60, enemyLevel: 4 }), runs: 3 }),
  'the rulebook': (api, { rulebook, player, fight, dice }) => [
    api.formatRulebook(rulebook),
    api.checkExamples(rulebook),
    api.buildChain(rulebook).explain(player, fight, dice),
  ],
};
