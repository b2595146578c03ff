import { seededDice } from '../rules/index.js';
import { EXIT, onlyFile, UsageError, type Command, type Report } from './command.js';
import { describeFight, FIGHT_FLAGS, FIGHT_HELP, readFight } from './fight.js';
import { linkRows } from './link-rows.js';
import { withChain } from './load.js';
import { table } from './text.js';

export const explainCommand: Command = {
  help: `Usage: xp-chain explain FILE --seed S [--json] [fight flags]

Follows one trip through the chain, with the dice of seededDice(S). FILE may be - for standard input.

${FIGHT_HELP}`,
  flags: { ...FIGHT_FLAGS, seed: { type: 'string' } },
  run(files, flags): Promise<Report> {
    const { seed } = flags;
    if (typeof seed !== 'string')
      throw new UsageError('Give a seed for the dice, such as --seed abc.');
    const fight = readFight(flags);
    return withChain(onlyFile(files), (chain) => {
      const { xp, steps } = chain.explain(fight.player, fight.fightResult, seededDice(seed));
      const rows = linkRows(chain, steps, (step) => ({
        cells: [step.outcome, String(step.xp), step.reason],
        members: step.steps,
      }));
      return {
        lines: [
          describeFight(fight),
          '',
          ...table([['Link', 'Outcome', 'XP', 'Reason'], ...rows]),
          '',
          `Bonus XP: ${xp}`,
        ],
        json: { xp, steps },
        exitCode: EXIT.sound,
      };
    });
  },
};
