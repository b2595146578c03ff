import { audit, checkExamples, fightOf, GroupHandler, loadedDice } from '../rules/index.js';
import type { Example, ExampleResult, StatExplanation, XpBonusChain } from '../rules/index.js';
import { explainBuffExample, type FullRulebook } from '../rules/internal.js';
import { EXIT, forEachFile, UsageError, type Command, type Report } from './command.js';
import { stepLines } from './link-rows.js';
import { withRulebook, type Loaded } from './load.js';
import { statLines } from './stat-rows.js';

const MAX_LABELS = 6;

export const checkCommand: Command = {
  summary: ['check FILE…', 'Find errors and dead links, and run the examples'],
  help: `Usage: xp-chain check FILE… [--strict] [--json]

Reports each error and warning as file:line:column, then audits the chain and runs the examples.
FILE may be - for standard input.

  --strict  Fail on a warning too

Exit code: 0 sound (an idle stop is only a note), 1 an unreachable link, a failing example or, with
--strict, a warning, 2 a file that is invalid, missing or too tangled to audit, or a wrong call.`,
  flags: { strict: { type: 'boolean' } },
  run(files, flags): Promise<Report> {
    if (files.length === 0) throw new UsageError('Name rulebook files, or - for standard input.');
    return forEachFile(files, (file) =>
      withRulebook(file, (loaded) => checkReport(loaded, flags.strict === true)),
    );
  },
};

function checkReport({ file, rulebook, chain, warnings }: Loaded, strict: boolean): Report {
  const findings = audit(chain);
  const examples = checkExamples(rulebook);
  const failing = strict ? warnings.length : 0;
  const sound =
    failing === 0 &&
    findings.every(({ kind }) => kind !== 'unreachable') &&
    examples.every(({ passed }) => passed);
  const lines = findings.map(({ kind, path, by, message }) => {
    const group = path.length > 1 ? `in ${path.slice(0, -1).join(' > ')}, ` : '';
    return `${file}: ${kind === 'unreachable' ? kind : `note (${kind})`}: ${group}${message}${legend(chain, path, by)}`;
  });
  const { examples: fights = [], buffExamples = [] } = rulebook;
  const failures = [
    ...fights.flatMap((example, index) => {
      const result = examples[index] as ExampleResult;
      return result.passed ? [] : failureLines(chain, file, example, result);
    }),
    ...buffFailureLines(rulebook, file, examples.slice(fights.length)),
    ...(failing > 0
      ? [`${file}: fails --strict, with ${failing} ${failing === 1 ? 'warning' : 'warnings'}`]
      : []),
  ];
  const length = fights.length + buffExamples.length;
  const count =
    length === 0 ? '' : `, ${length} ${length === 1 ? 'example passes' : 'examples pass'}`;
  return {
    lines: sound ? [...lines, `${file}: ok${count}`] : [...lines, ...failures],
    json: {
      file,
      errors: [],
      findings,
      ...((rulebook.examples ?? rulebook.buffExamples) && { examples }),
    },
    exitCode: sound ? EXIT.sound : EXIT.failed,
  };
}

function failureLines(
  chain: XpBonusChain,
  file: string,
  { given, rolls = [] }: Example,
  { name, expected, actual, error }: ExampleResult,
): string[] {
  const heading = `${file}: example "${name}" fails: expected ${expected} XP, but`;
  if (error !== undefined) return [`${heading} got an error. ${error}`];
  const { steps } = chain.explain(...fightOf(given), loadedDice(...rolls));
  return [`${heading} it pays ${actual}.`, ...stepLines(chain, steps).map((line) => `  ${line}`)];
}

/** `results` has a row for each stat of each buff example, in order. */
function buffFailureLines(
  rulebook: FullRulebook,
  file: string,
  results: ExampleResult[],
): string[] {
  return (rulebook.buffExamples ?? []).flatMap((example) => {
    const failed = results
      .splice(0, Object.keys(example.stats).length)
      .filter((row) => !row.passed);
    const heading = `${file}: buff example "${example.name}" fails:`;
    if (!failed[0]) return [];
    if (failed[0].error !== undefined) return [`${heading} ${failed[0].error}`];
    const { stats } = explainBuffExample(rulebook, example);
    return failed.flatMap(({ stat = '', expected, actual }) => [
      `${heading} expected ${stat} ${expected}, but it is ${actual}.`,
      ...statLines(rulebook, stat, stats?.[stat] as StatExplanation).slice(1),
    ]);
  });
}

/** The labels of a finding's links: a designer knows them by those, not by their ids. */
function legend(chain: XpBonusChain, path: readonly string[], by: readonly string[]): string {
  const labels = new Map<string, string>();
  let { handlers } = chain;
  for (const id of path) {
    for (const handler of handlers) labels.set(handler.id, handler.label);
    const link = handlers.find((handler) => handler.id === id);
    if (link instanceof GroupHandler) ({ handlers } = link.chain as XpBonusChain);
  }
  const named = [...path.slice(-1), ...by.slice(0, MAX_LABELS)].flatMap((id) =>
    (labels.get(id) ?? id) === id ? [] : `${id}: ${labels.get(id)}`,
  );
  return named.length > 0 ? ` (${named.join('; ')})` : '';
}
