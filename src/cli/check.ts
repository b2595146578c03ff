import { audit, type XpBonusChain } from '../rules/index.js';
import { EXIT, UsageError, type Command, type Report } from './command.js';
import { withChain } from './load.js';

export const checkCommand: Command = {
  help: `Usage: xp-chain check FILE… [--json]

Reports each error as file:line:column, then audits the chain. FILE may be - for standard input.

Exit code: 0 sound (an idle stop is only a note), 1 an unreachable link,
2 a file that is invalid, missing or too tangled to audit, or a wrong call.`,
  flags: {},
  async run(files): Promise<Report> {
    if (files.length === 0) throw new UsageError('Name rulebook files, or - for standard input.');
    const reports: Report[] = [];
    for (const file of new Set(files)) reports.push(await withChain(file, auditReport));
    return {
      lines: reports.flatMap(({ lines }) => lines),
      errors: reports.flatMap(({ errors = [] }) => errors),
      json: { files: reports.map(({ json }) => json) },
      exitCode: Math.max(...reports.map(({ exitCode }) => exitCode)),
    };
  },
};

function auditReport(chain: XpBonusChain, file: string): Report {
  const findings = audit(chain);
  const sound = findings.every(({ kind }) => kind !== 'unreachable');
  const lines = findings.map(({ kind, path, message }) => {
    const group = path.length > 1 ? `in ${path.slice(0, -1).join(' > ')}, ` : '';
    return `${file}: ${kind === 'unreachable' ? kind : `note (${kind})`}: ${group}${message}`;
  });
  return {
    lines: sound ? [...lines, `${file}: ok`] : lines,
    json: { file, errors: [], findings },
    exitCode: sound ? EXIT.sound : EXIT.unreachable,
  };
}
