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

  it.each(Object.entries(FAULTY))(
    'refuses a file with %s at its place',
    (_, [file, place, message]) => {
      writeFileSync(join(consumer, 'faulty.json'), file);
      const { status, stderr } = xpChain('check faulty.json');
      expect(status).toBe(2);
      expect(stderr).toContain(`faulty.json:${place}: error:`);
      expect(stderr).toMatch(message);
    },
  );

  it('shows a label made of HTML and escape codes as text', () => {
    const chain = [{ type: 'level', label: '<img src=x onerror=alert(1)>\x1b[2J' }];
    const { stdout } = xpChain('explain - --seed 1', JSON.stringify({ version: 1, chain }));
    expect(stdout).toContain('<img src=x onerror=alert(1)>\\u001b[2J');
  });
});
