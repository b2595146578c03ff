import assert from 'node:assert/strict';
import { api } from './built.js';
import { measure, printMachine, target, type Contender } from './measure.js';
import { handWritten, jsonLogic, jsonRules, tapable, type Rule } from './rivals.js';

const { CasinoHandler, createCharacter, createFightResult, odds, seededDice, XpBonusChain } = api;

const setting = seededDice('benchmark');
const fights = Array.from({ length: 1000 }, () => ({
  player: createCharacter({ level: setting.roll(4) }),
  fight: createFightResult({ winStreak: setting.roll(4) }),
}));

const chain = api.defaultChain();
const rules: Record<string, Rule> = {
  'hand-written if/else': handWritten,
  'xp-chain handle': (player, fight, dice) => chain.handle(player, fight, dice),
  'tapable SyncBailHook': tapable(),
  'json-logic-engine, built': jsonLogic(true),
  'json-logic-engine, interpreted': jsonLogic(false),
};
const rulesEngine = jsonRules();

async function payments(rule: Rule<number | Promise<number>>) {
  const dice = seededDice('dice');
  const paid = [];
  for (const { player, fight } of fights) paid.push(await rule(player, fight, dice));
  return { paid, dice: dice.state() };
}

const expected = await payments(handWritten);
for (const [name, rule] of Object.entries({ ...rules, 'json-rules-engine': rulesEngine })) {
  assert.deepEqual(await payments(rule), expected, `${name} pays other XP, or rolls other dice`);
}

function contender([name, rule]: [string, Rule]): Contender {
  const repeats = 300;
  const run = () => {
    const dice = seededDice('dice');
    let total = 0;
    for (let repeat = 0; repeat < repeats; repeat++) {
      for (const { player, fight } of fights) total += rule(player, fight, dice);
    }
    return total;
  };
  return { name, operations: repeats * fights.length, run };
}

function oddsOn(links: number): Contender {
  const casinos = new XpBonusChain(
    Array.from({ length: links }, (_, i) => new CasinoHandler({ id: `casino-${i}` })),
  );
  const operations = 2000 / links;
  const { player, fight } = fights[0]!;
  const run = () =>
    Array.from({ length: operations }, () => odds(casinos, player, fight).expectedXp);
  return { name: `odds on ${links} casino links`, operations, run };
}

printMachine();
const contenders = [
  ...Object.entries(rules).map(contender),
  { name: 'json-rules-engine', operations: fights.length, run: () => payments(rulesEngine) },
];
const times = await measure(contenders);
const [limit, ours, slowest] = [times[0]!, times[1]!, times.at(-1)!];
contenders.forEach(({ name }, i) => {
  const time = times[i]!;
  console.log(
    `${name.padEnd(32)}${time.toFixed(1).padStart(9)} ns${(time / limit).toFixed(2).padStart(10)}×`,
  );
});

const [ten, hundred] = (await measure([oddsOn(10), oddsOn(100)])) as [number, number];
console.log(
  `\nodds: ${(ten / 1e6).toFixed(3)} ms on 10 casino links, ${(hundred / 1e6).toFixed(3)} ms on 100\n`,
);

target(
  `handle takes ${(ours / limit).toFixed(2)}× the hand-written time (at most 2)`,
  ours / limit <= 2,
);
target(
  `handle is ${(slowest / ours).toFixed(0)}× faster than json-rules-engine (at least 300)`,
  slowest / ours >= 300,
);
target(
  `odds takes ${(hundred / ten).toFixed(1)}× as long on 100 links as on 10 (at most 15)`,
  hundred / ten <= 15,
);
