import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, parse } from 'node:path';
import { EXIT, forEachFile, UsageError, type Command, type Report } from './command.js';
import { withRulebook, type Loaded } from './load.js';
import { SIGNATURE, typesOf } from './types-file.js';

export const typesCommand: Command = {
  summary: ['types FILE…', "Write the rulebook's names as TypeScript types"],
  help: `Usage: xp-chain types FILE… [--check] [--json]

Writes NAME.gen.ts beside each NAME.json. It exports the type Rules, for loadRules<Rules>(text),
with which a wrong stat, buff, tag, slot, fact or choice does not compile.

  --check  Write nothing, and exit with 1 if that file is missing or stale`,
  flags: { check: { type: 'boolean' } },
  run(files, flags): Promise<Report> {
    if (files.length === 0 || files.includes('-')) {
      throw new UsageError('Name rulebook files. The types are written beside them.');
    }
    return forEachFile(files, (file) =>
      withRulebook(file, (loaded) => writeTypes(loaded, flags.check === true)),
    );
  },
};

export function writeTypes(
  { file, rulebook }: Pick<Loaded, 'file' | 'rulebook'>,
  onlyCheck: boolean,
): Report {
  const { dir, name } = parse(file);
  const types = format({ dir, name, ext: '.gen.ts' });
  const text = typesOf(rulebook);
  // Git may have checked it out with Windows' line endings.
  const old = existsSync(types) ? readFileSync(types, 'utf8').replaceAll('\r\n', '\n') : undefined;
  const report = (state: string, words = state, exitCode: number = EXIT.sound): Report => ({
    lines: [`${types}: ${words}`],
    json: { file, errors: [], types, state },
    exitCode,
  });
  if (old === text) return report('fresh', 'up to date');
  if (onlyCheck) {
    const state = old === undefined ? 'missing' : 'stale';
    return report(state, `${state}. Run: xp-chain types ${file}`, EXIT.failed);
  }
  if (old?.trim() && !old.includes(SIGNATURE)) {
    throw new Error(`${types} was not written by this command, so it is left alone. Rename it.`);
  }
  try {
    writeFileSync(types, text);
  } catch (cause) {
    throw new Error(`Cannot write ${types}. ${(cause as Error).message}`, { cause });
  }
  return report('written');
}
