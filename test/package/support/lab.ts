import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';

export const COMMAND = join(inject('consumer'), 'node_modules/xp-chain/lib/cli/main.js');

export const RULES = `{
  "version": 1,
  "mode": "stack", // The order matters.
  "chain": [
    // A gift
    { "type": "bonus", "id": "gift", "label": "Gift", "xp": 10 },
    // Twice as much
    { "type": "adjust", "id": "double", "label": "Double", "to": "total * 2" }
  ]
}
`;

/** A new folder that finds the installed package, with these files. */
export function projectWith(files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(inject('consumer'), 'lab-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Runs `xp-chain lab` until the test ends, or `stop` is called. */
export async function startLab(cwd: string, args = ['rules.json', '--no-open'], env = process.env) {
  const child = spawn(process.execPath, [COMMAND, 'lab', ...args], { cwd, env });
  const exited = once(child, 'exit');
  const stop = async () => void (child.kill(), await exited);
  onTestFinished(stop);
  const printed = String(
    await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]),
  );
  return { url: /http:\S+/.exec(printed)?.[0] ?? '', printed, stop };
}
