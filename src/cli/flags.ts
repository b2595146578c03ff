import { parseArgs } from 'node:util';
import { UsageError, type Command } from './command.js';

const COMMON_FLAGS = { json: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const;

/** Node takes the -5 of `--seed -5` for a flag, unless it is written `--seed=-5`. */
function joinNegatives(args: readonly string[], flags: Command['flags']): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const last = joined.at(-1);
    const wantsValue = last?.startsWith('--') && flags[last.slice(2)]?.type === 'string';
    joined.push(wantsValue && /^-\.?\d/.test(arg) ? `${joined.pop()}=${arg}` : arg);
  }
  return joined;
}

export function parseFlags(
  { flags }: Command,
  args: readonly string[],
): ReturnType<typeof parseArgs> {
  try {
    return parseArgs({
      args: joinNegatives(args, flags),
      options: { ...flags, ...COMMON_FLAGS },
      allowPositionals: true,
    });
  } catch (error) {
    // After its first sentence, Node's message explains "--", which is rarely what went wrong.
    const [fault = ''] = (error as Error).message.split(/\.\s/);
    const flag = /'(.+)' argument is ambiguous/.exec(fault)?.[1];
    throw new UsageError(
      flag
        ? `${flag} needs a value. If the value starts with a dash, write ${flag}=-value.`
        : `${fault}.`,
    );
  }
}
