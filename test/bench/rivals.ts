import { LogicEngine } from 'json-logic-engine';
import { Engine } from 'json-rules-engine';
import { SyncBailHook } from 'tapable';
import type { Character, Dice, FightResult } from '../../src/rules/index.js';

// The three classic rules in each rival's own idiom. All roll only when the casino is reached.

export type Rule<Xp = number> = (player: Character, fight: FightResult, dice: Dice) => Xp;

function casino(dice: Dice): number {
  const first = dice.roll(6);
  const second = dice.roll(6);
  if (first + second === 7) return 0;
  return first === second ? 25 : 0;
}

export const handWritten: Rule = (player, fight, dice) => {
  if (player.level === 1) return 25;
  if (fight.winStreak >= 3) return 25;
  return casino(dice);
};

export function tapable(): Rule {
  const hook = new SyncBailHook<Parameters<Rule>, number | undefined>(['player', 'fight', 'dice']);
  hook.tap('level', (player) => (player.level === 1 ? 25 : undefined));
  hook.tap('win-streak', (_, fight) => (fight.winStreak >= 3 ? 25 : undefined));
  hook.tap('casino', (_, __, dice) => casino(dice));
  return (player, fight, dice) => hook.call(player, fight, dice) ?? 0;
}

/** `built` generates code, which a strict Content-Security-Policy forbids; otherwise it interprets. */
export function jsonLogic(built: boolean): Rule {
  const engine = new LogicEngine();
  engine.addMethod('casino', ([dice]: [Dice]) => casino(dice), { deterministic: false });
  const logic = {
    if: [
      ...[{ '===': [{ var: 'player.level' }, 1] }, 25],
      ...[{ '>=': [{ var: 'fight.winStreak' }, 3] }, 25],
      { casino: [{ var: 'dice' }] },
    ],
  };
  const run = built ? engine.build(logic) : (data: unknown) => engine.run(logic, data);
  return (player, fight, dice) => run({ player, fight, dice });
}

export function jsonRules(): Rule<Promise<number>> {
  const engine = new Engine();
  engine.addFact('casino', async (_, almanac) => casino(await almanac.factValue<Dice>('dice')));
  const rules = [
    { fact: 'level', operator: 'equal', value: 1 },
    { fact: 'winStreak', operator: 'greaterThanInclusive', value: 3 },
    { fact: 'casino', operator: 'greaterThan', value: 0 },
  ];
  rules.forEach((condition, index) => {
    engine.addRule({
      priority: rules.length - index,
      conditions: { all: [condition] },
      event: { type: 'bonus', params: { xp: 25 } },
      onSuccess: () => void engine.stop(),
    });
  });
  return async ({ level }, { winStreak }, dice) => {
    const { events } = await engine.run({ level, winStreak, dice });
    return events[0]?.params?.xp ?? 0;
  };
}
