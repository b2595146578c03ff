import { readFileSync } from 'node:fs';
import { problemOf } from '../rules/internal.js';
import { checkCommand } from './check.js';
import { EXIT, UsageError, type Command, type Report } from './command.js';
import { diffCommand } from './diff.js';
import { explainCommand } from './explain.js';
import { filesNamedBy } from './files.js';
import { parseFlags } from './flags.js';
import { labCommand } from './lab/command.js';
import { levelsCommand } from './levels.js';
import { oddsCommand } from './odds.js';
import { paceCommand } from './pace.js';
import { statsCommand } from './stats.js';
import { printable, problemLine, table } from './text.js';
import { typesCommand } from './types.js';

const COMMANDS = new Map<string, Command>([
  ['check', checkCommand],
  ['odds', oddsCommand],
  ['explain', explainCommand],
  ['stats', statsCommand],
  ['levels', levelsCommand],
  ['pace', paceCommand],
  ['diff', diffCommand],
  ['types', typesCommand],
  ['lab', labCommand],
]);

const HELP = `Usage: xp-chain COMMAND FILE [flags]

${table([...COMMANDS.values()].map(({ summary }) => ['', ...summary])).join('\n')}

FILE is a rulebook, a pattern such as rules/*.json, or - for standard input.
Every command takes --json and --help. xp-chain --version shows the version.`;

interface Output {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
}

export async function run([name = '', ...args]: readonly string[]): Promise<Output> {
  const command = COMMANDS.get(name);
  try {
    if (['--help', '-h', 'help'].includes(name)) return say(HELP);
    if (name === '--version') return say(version());
    if (!name && !args.includes('--json'))
      return { stdout: '', stderr: `xp-chain: Name a command.\n\n${HELP}\n`, exitCode: EXIT.error };
    if (!command) {
      const fault = name ? `Unknown command "${name}".` : 'Name a command.';
      throw new UsageError(`${fault} The commands are ${[...COMMANDS.keys()].join(', ')}.`);
    }
    const { values, positionals } = parseFlags(command, args);
    if (values.help) return say(command.help);
    const files = positionals.flatMap(filesNamedBy);
    return print(await command.run(files, values), values.json === true);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const errors = [
      `xp-chain: ${error.message}`,
      `See: xp-chain ${command ? `${name} ` : ''}--help`,
    ];
    const json = { errors: [{ message: error.message }] };
    return print({ lines: [], errors, json, exitCode: EXIT.error }, args.includes('--json'));
  }
}

function print(report: Report, asJson: boolean): Output {
  const { lines, errors = [], warnings = [], json, exitCode } = report;
  const text = (all: readonly string[]): string =>
    all.map((line) => `${printable(line)}\n`).join('');
  const warned = warnings.map((it) => problemLine(it.file, 'warning', problemOf(it)));
  return asJson
    ? { stdout: text(JSON.stringify(json, null, 2).split('\n')), stderr: '', exitCode }
    : { stdout: text(lines), stderr: text([...warned, ...errors]), exitCode };
}

function say(text: string): Output {
  return { stdout: `${text}\n`, stderr: '', exitCode: EXIT.sound };
}

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
