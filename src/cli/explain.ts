import { seededDice } from '../rules/index.js';
import { EXIT, onlyFile, UsageError, type Command, type Report } from './command.js';
import { checkFightFlags, describeFight, FIGHT_FLAGS, FIGHT_HELP, readFight } from './fight.js';
import { stepLines } from './link-rows.js';
import { withRulebook } from './load.js';

export const explainCommand: Command = {
  summary: ['explain FILE', 'Follow one trip through the chain'],
  help: `Usage: xp-chain explain FILE --seed S [--json] [fight flags]

Follows one trip through the chain, with the dice of seededDice(S). FILE may be - for standard input.

${FIGHT_HELP}`,
  flags: { ...FIGHT_FLAGS, seed: { type: 'string' } },
  run(files, flags): Promise<Report> {
    const { seed } = flags;
    if (typeof seed !== 'string')
      throw new UsageError('Give a seed for the dice, such as --seed abc.');
    checkFightFlags(flags);
    return withRulebook(onlyFile(files), ({ chain, rulebook }) => {
      const fight = readFight(flags, rulebook);
      const { xp, steps } = chain.explain(fight.player, fight.fightResult, seededDice(seed));
      const { baseXp } = fight.fightResult;
      return {
        lines: [
          describeFight(fight),
          '',
          ...stepLines(chain, steps),
          '',
          ...(baseXp > 0 ? [`Total paid: ${baseXp + xp}`] : []),
          `Bonus XP: ${xp}`,
        ],
        json: { xp, steps },
        exitCode: EXIT.sound,
      };
    });
  },
};
