import { checkRulebook, RulebookError } from '../rules/index.js';
import type { BuffExample, ModifierStep } from '../rules/index.js';
import { explainBuffExample, type FullRulebook } from '../rules/internal.js';
import { EXIT, onlyFile, UsageError, type Command, type Flags, type Report } from './command.js';
import { FACT_FLAG, readFacts } from './fight.js';
import { withRulebook } from './load.js';
import { statLines } from './stat-rows.js';

export const statsCommand: Command = {
  summary: ['stats FILE', "Show each stat's steps, with some buffs on"],
  help: `Usage: xp-chain stats FILE [--buff NAME]… [--fact NAME=VALUE]… [--json]

Puts the rulebook's buffs on a creature, and shows how each stat comes to its value.
FILE may be - for standard input.

  --buff NAME        A buff to put on; repeat it for more, in order
  --fact NAME=VALUE  The creature's own value of a stat (0), its level (1), or one of the
                     rulebook's facts (its default); may be repeated`,
  flags: { ...FACT_FLAG, buff: { type: 'string', multiple: true } },
  run(files, flags): Promise<Report> {
    return withRulebook(onlyFile(files), ({ rulebook }) => {
      const { given, buffs } = readCreature(flags, rulebook);
      const { steps, stats = {} } = explainBuffExample(rulebook, { given, buffs });
      const facts = Object.entries({ level: 1, ...given }).map((fact) => fact.join(' '));
      const zeros = Object.entries(rulebook.stats ?? {}).flatMap(([name, { derived }]) =>
        derived === undefined && !Object.hasOwn(given, name) ? name : [],
      );
      return {
        lines: [
          `Given: ${facts.join(', ')}`,
          `Buffs: ${steps.map(describeBuff).join(', ') || 'none'}`,
          ...Object.entries(stats).flatMap((stat) => ['', ...statLines(rulebook, ...stat)]),
          ...(zeros.length > 0
            ? ['', `A stat that is not given starts at 0. To give one: --fact ${zeros[0]}=10`]
            : []),
        ],
        json: {
          given,
          buffs: steps.map(({ id, label, outcome }) => ({ id, label, outcome })),
          stats,
        },
        exitCode: EXIT.sound,
      };
    });
  },
};

const describeBuff = ({ label, outcome }: ModifierStep): string =>
  outcome === 'passed' ? `${label} (its "when" is false)` : label;

/** The flags, read and checked as the package reads a buff example. */
function readCreature(flags: Flags, rulebook: FullRulebook): Pick<BuffExample, 'given' | 'buffs'> {
  const [stat] = Object.keys(rulebook.stats ?? {});
  if (stat === undefined) {
    throw new Error('This rulebook has no stats. Add some: "stats": { "attack": {} }');
  }
  const read = (part: object): BuffExample => {
    const buffExamples = [{ name: 'The flags', stats: { [stat]: 0 }, ...part }];
    return checkRulebook({ ...rulebook, buffExamples }).buffExamples?.[0] as BuffExample;
  };
  const given = readFacts(flags, (name, text) => read({ given: { [name]: text } }).given[name]);
  try {
    return { given, buffs: read({ buffs: flags.buff }).buffs };
  } catch (error) {
    if (!(error instanceof RulebookError)) throw error;
    throw new UsageError(`--buff: ${error.problems[0]?.message}`);
  }
}
