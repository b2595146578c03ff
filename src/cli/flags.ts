import { parseArgs } from 'node:util';
import { UsageError, type Command, type Flags } from './command.js';

const COMMON_FLAGS = { json: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const;

/** Node's own checks would take the -5 of `--seed -5` for a flag, and their messages mislead. */
export function parseFlags(
  { flags }: Command,
  args: readonly string[],
): { values: Flags; positionals: string[] } {
  const options: Command['flags'] = { ...flags, ...COMMON_FLAGS };
  const parsed = parseArgs({ args: [...args], options, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName: flag, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`Unknown option '${flag}'.`);
    if (options[name]?.type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${flag} takes no value.`);
    } else if (value === undefined) {
      throw new UsageError(`${flag} needs a value.`);
    } else if (!inlineValue && /^-(?!\.?\d|$)/.test(value)) {
      throw new UsageError(
        `${flag} needs a value. If the value starts with a dash, write ${flag}=-value.`,
      );
    }
  }
  if (parsed.values.csv && parsed.values.json)
    throw new UsageError('Give --csv or --json, not both.');
  return parsed;
}

export function readNumber(flags: Flags, flag: string, min = -Infinity): number | undefined {
  const text = flags[flag] as string | undefined;
  if (text === undefined) return undefined;
  const value = Number(text);
  if (!/^-?\d+$/.test(text) || !Number.isSafeInteger(value)) {
    throw new UsageError(`--${flag} must be a whole number, not "${text}".`);
  }
  if (value >= min) return value;
  throw new UsageError(`--${flag} must be a whole number of ${min} or more, not ${text}.`);
}
