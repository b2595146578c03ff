import { seededDice, type Step } from '../rules/index.js';
import { rollsDice, showTotal } from '../rules/internal.js';
import { EXIT, onlyFile, UsageError, type Command, type Report } from './command.js';
import { checkFightFlags, FIGHT_FLAGS, FIGHT_HELP, fightLines, readFight } from './fight.js';
import { exactChange, stepLines } from './link-rows.js';
import { withRulebook } from './load.js';

const MAX_FACES = 30;

export const explainCommand: Command = {
  summary: ['explain FILE', 'Follow one trip through the chain'],
  help: `Usage: xp-chain explain FILE [--seed S] [--json] [fight flags]

Follows one trip through the chain. FILE may be - for standard input.

  --seed S           For rules that roll: the dice are those of seededDice(S)

${FIGHT_HELP}`,
  flags: { ...FIGHT_FLAGS, seed: { type: 'string' } },
  run(files, flags): Promise<Report> {
    const seed = flags.seed as string | undefined;
    checkFightFlags(flags);
    return withRulebook(onlyFile(files), (loaded) => {
      const { chain, rulebook } = loaded;
      if (seed === undefined && rollsDice(chain)) {
        throw new UsageError('Give a seed for the dice that these rules roll, such as --seed abc.');
      }
      const fight = readFight(flags, rulebook);
      const { xp, steps } = chain.explain(fight.player, fight.fightResult, seededDice(seed ?? ''));
      const { baseXp } = fight.fightResult;
      const unrounded = showTotal(baseXp + exactChange(steps));
      const totals = [
        ...(unrounded === String(baseXp + xp) ? [] : [`Before rounding down: ${unrounded}`]),
        ...(baseXp > 0 ? [`Total paid: ${baseXp + xp}`] : []),
        `Bonus XP: ${xp}`,
      ];
      return {
        lines: [
          ...fightLines(fight, loaded),
          ...rollLines(steps),
          ...(steps.length > 0 ? ['', ...stepLines(chain, steps)] : []),
          '',
          ...totals,
        ],
        json: { xp, steps },
        exitCode: EXIT.sound,
      };
    });
  },
};

/** A formula's reason gives only its result. An example's `rolls` takes these faces. */
function rollLines(steps: readonly Step[]): string[] {
  const faces = steps.flatMap(({ rolls }) => rolls);
  const more = faces.length > MAX_FACES ? ` and ${faces.length - MAX_FACES} more` : '';
  return faces.length > 0 ? [`Rolls: ${faces.slice(0, MAX_FACES).join(', ')}${more}`] : [];
}
