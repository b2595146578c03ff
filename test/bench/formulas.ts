import assert from 'node:assert/strict';
import { evaluateExpressionSync } from '@gorules/zen-engine';
import { LogicEngine } from 'json-logic-engine';
import { api, preset } from './built.js';
import { measure, printMachine, target, type Contender } from './measure.js';

const setting = api.seededDice('benchmark');
const oneIn = (sides: number) => setting.roll(sides) === 1;
const fights = Array.from({ length: 1000 }, () => {
  const facts = {
    ...{ level: setting.roll(100), enemyLevel: setting.roll(100), yield: setting.roll(255) },
    ...{ fighters: setting.roll(6), holders: setting.roll(3) - 1 },
    ...{ fought: !oneIn(4), holding: oneIn(3), egg: oneIn(2), trainer: oneIn(2), traded: oneIn(2) },
    ...{ fainted: oneIn(20), linkBattle: oneIn(20) },
  };
  const [player, fight] = api.fightOf(facts);
  return { facts, player, fight };
});
type Rule = (fight: (typeof fights)[number]) => number;

// The monster-catcher preset as one sum in each rival's language.
function zen(): Rule {
  const pool = 'floor(floor(yield * enemyLevel / 7) / (holders > 0 ? 2 : 1))';
  const part = (when: string, among: string) =>
    `(${when} ? max([1, floor(${pool} / ${among})]) : 0)`;
  const share = `(${part('fought', 'fighters')} + ${part('holding and holders > 0', 'holders')})`;
  const boosted = ['egg', 'trainer', 'traded'].reduce(
    (sum, boost) => `floor(${sum} * (${boost} ? 1.5 : 1))`,
    share,
  );
  const expression = `linkBattle or fainted or level >= 100 ? 0 : ${boosted}`;
  return ({ facts }) => evaluateExpressionSync(expression, facts);
}

function jsonLogic(built: boolean): Rule {
  const engine = new LogicEngine();
  engine.addMethod('floor', ([value]: [number]) => Math.floor(value), { deterministic: true });
  const fact = (name: string) => ({ var: name });
  const over = (a: unknown, b: unknown) => ({ floor: [{ '/': [a, b] }] });
  const shared = { '>': [fact('holders'), 0] };
  const pool = over(over({ '*': [fact('yield'), fact('enemyLevel')] }, 7), { if: [shared, 2, 1] });
  const part = (when: unknown, among: string) => ({
    if: [when, { max: [1, over(pool, fact(among))] }, 0],
  });
  const boosted = ['egg', 'trainer', 'traded'].reduce<unknown>(
    (sum, boost) => ({ floor: [{ '*': [sum, { if: [fact(boost), 1.5, 1] }] }] }),
    {
      '+': [part(fact('fought'), 'fighters'), part({ and: [fact('holding'), shared] }, 'holders')],
    },
  );
  const nothing = { or: [fact('linkBattle'), fact('fainted'), { '>=': [fact('level'), 100] }] };
  const logic = { if: [nothing, 0, boosted] };
  const run = built ? engine.build(logic) : (data: unknown) => engine.run(logic, data);
  return ({ facts }) => run(facts);
}

const chain = api.buildChain(preset('monster-catcher'));
const dice = api.loadedDice();
const rules: Record<string, Rule> = {
  'xp-chain handle': ({ player, fight }) => chain.handle(player, fight, dice),
  'ZEN, evaluateExpressionSync': zen(),
  'json-logic-engine, built': jsonLogic(true),
  'json-logic-engine, interpreted': jsonLogic(false),
};
const paid = Object.values(rules).map((rule) => fights.map(rule));
assert(new Set(paid[0]).size > 300, 'The fights are too alike to tell the sums apart');
Object.keys(rules).forEach((name, i) => assert.deepEqual(paid[i], paid[0], `${name} differs`));

/** Ten stacked casinos with unlike prizes, then `adjusts` links that work on each total. */
function oddsOn(adjusts: number): Contender {
  const casinos = Array.from(
    { length: 10 },
    (_, i) => new api.CasinoHandler({ id: `casino-${i}`, xp: 10 + 5 * i }),
  );
  const sums = ['floor(total * 1.5)', 'total * 2 / 3', 'total + level', 'min(total, 400)'];
  // A 7 ends only the group, so that every total goes through every adjust link.
  const links = [
    new api.GroupHandler({ mode: 'stack', chain: casinos }),
    ...Array.from(
      { length: adjusts },
      (_, i) => new api.AdjustHandler({ id: `adjust-${i}`, to: sums[i % sums.length]! }),
    ),
  ];
  const long = new api.XpBonusChain(links, { mode: 'stack' });
  const battle = api.fightOf({ level: 3, baseXp: 100 });
  return { name: 'odds', operations: 1, run: () => api.odds(long, ...battle) };
}

printMachine();
const times = await measure(
  Object.entries(rules).map(([name, rule]) => ({
    name,
    operations: fights.length,
    run: () => fights.map(rule),
  })),
);
Object.keys(rules).forEach((name, i) => {
  console.log(`${name.padEnd(32)}${times[i]!.toFixed(0).padStart(9)} ns`);
});
const [ten, hundred] = (await measure([oddsOn(10), oddsOn(100)])).map((ns) => ns / 1e6) as [
  number,
  number,
];
const share = times[0]! / times[1]!;
console.log();
target(`handle takes ${share.toFixed(3)}× the time of ZEN (at most 0.5)`, share <= 0.5);
target(`odds on 10 casinos and 10 adjust links takes ${ten.toFixed(2)} ms (at most 16)`, ten <= 16);
target(
  `with 100 adjust links it takes ${hundred.toFixed(2)} ms, ${(hundred / ten).toFixed(1)}× (at most 15)`,
  hundred / ten <= 15,
);
