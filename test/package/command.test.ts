import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { fixture } from '../rules/support/helpers.js';
import { CLEAN, FAULTY, SAME_AS_CLEAN } from '../rules/support/rulebook-files.js';
import { node, npm } from './support/shell.js';

const consumer = inject('consumer');
const xpChain = (args: string, input?: string | Uint8Array) =>
  node(['node_modules/xp-chain/lib/cli/main.js', ...args.split(' ')], consumer, input);

describe('the installed command', () => {
  it('is on the path', () => {
    writeFileSync(join(consumer, 'every.json'), fixture('rulebook-v1.json'));
    const fight = '--level 2 --win-streak 3 --enemy-level 4 --base-xp 100';
    expect(npm(`exec --offline -- xp-chain odds every.json ${fight}`, consumer)).toContain(
      'Expected bonus XP: 170/3',
    );
  });

  const clean = xpChain('odds - --win-streak 2', CLEAN);
  it.each(Object.entries(SAME_AS_CLEAN))(
    'reads standard input with %s as the clean file',
    (_, file) => {
      expect(xpChain('odds - --win-streak 2', file)).toEqual({ ...clean, status: 0 });
    },
  );

  const faulty = Object.entries(FAULTY).map(([fault, [file, place, message]], index) => {
    writeFileSync(join(consumer, `faulty-${index}.json`), file);
    return { fault, name: `faulty-${index}.json`, place, message };
  });
  const refusal = xpChain(`check ${faulty.map(({ name }) => name).join(' ')}`);
  it.each(faulty)('refuses a file with $fault at its place', ({ name, place, message }) => {
    const lines = refusal.stderr.split('\n').filter((line) => line.startsWith(name));
    expect(refusal.status).toBe(2);
    expect(lines.join('\n')).toContain(`${name}:${place}: error:`);
    expect(lines.join('\n')).toMatch(message);
  });

  it('shows a label made of HTML and escape codes as text', () => {
    const chain = [{ type: 'level', label: '<img src=x onerror=alert(1)>\x1b[2J' }];
    const { stdout } = xpChain('explain - --seed 1', JSON.stringify({ version: 1, chain }));
    expect(stdout).toContain('<img src=x onerror=alert(1)>\\u001b[2J');
  });
});
