import * as v from 'valibot';
import type { Run } from '../state.js';
import { parseJson, SaveError } from './error.js';
import { checkPlayable } from './playable.js';
import { rulesSchema, runSchema } from './schema.js';

/**
 * One named function for each change of the format: the first turns a version-1 run into a
 * version-2 run, and so on. Adding one raises the version. Add a fixture for it in test/fixtures.
 */
const MIGRATIONS: readonly ((run: unknown) => unknown)[] = [];

const VERSION = MIGRATIONS.length + 1;
const GAME = 'seven-out';

const envelope = v.object({
  game: v.literal(GAME),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  run: v.optional(v.unknown()),
});

export function writeSave(run: Run): string {
  return JSON.stringify({ game: GAME, version: VERSION, run });
}

function parsed<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const checked = v.safeParse(schema, value, { abortEarly: true });
  if (checked.success) return checked.output;
  const [issue] = checked.issues;
  throw new SaveError(`It is damaged at ${v.getDotPath(issue) ?? 'run'}: ${issue.message}`);
}

function checkRun(value: unknown): Run {
  const run = parsed(runSchema(parsed(rulesSchema, value).rulebook), value);
  try {
    checkPlayable(run);
  } catch (cause) {
    throw new SaveError(`It is damaged: ${(cause as Error).message}`, { cause });
  }
  return run;
}

/** The run in a save of any version so far. Throws a SaveError for anything else. */
export function readSave(text: string): Run {
  const save = parseJson(text);
  if (!v.is(envelope, save)) throw new SaveError('It is not a Seven Out save.');
  if (save.version > VERSION) throw new SaveError('It was made by a newer release of Seven Out.');
  const steps = MIGRATIONS.slice(save.version - 1);
  return checkRun(steps.reduce((run, migrate) => migrate(run), save.run));
}
