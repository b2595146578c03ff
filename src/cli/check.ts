import { audit, GroupHandler, type XpBonusChain } from '../rules/index.js';
import { EXIT, UsageError, type Command, type Report } from './command.js';
import { withChain } from './load.js';

const MAX_LABELS = 6;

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
  const lines = findings.map(({ kind, path, by, message }) => {
    const group = path.length > 1 ? `in ${path.slice(0, -1).join(' > ')}, ` : '';
    return `${file}: ${kind === 'unreachable' ? kind : `note (${kind})`}: ${group}${message}${legend(chain, path, by)}`;
  });
  return {
    lines: sound ? [...lines, `${file}: ok`] : lines,
    json: { file, errors: [], findings },
    exitCode: sound ? EXIT.sound : EXIT.unreachable,
  };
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
