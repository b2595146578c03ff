import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { compile, node } from './support/shell.js';

// Each program was written against the release in its name, and its record is what that release gave.
const FOLDER = 'test/fixtures/programs';
const named = (ending: string) =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith(ending))
    .map((name) => basename(name, ending));
const read = (name: string) => readFileSync(join(FOLDER, name), 'utf8');

describe('the programs written against each release', () => {
  const project = join(inject('consumer'), 'releases');
  let compiled: ReturnType<typeof compile>;

  beforeAll(() => {
    mkdirSync(project);
    const files = named('.txt');
    for (const file of files) copyFileSync(join(FOLDER, `${file}.txt`), join(project, file));
    compiled = compile(files, project);
  }, 180_000);

  it('compile', () => {
    expect(compiled).toMatchObject({ status: 0, stdout: '' });
  });

  /** The values by what they are, so that the order of keys does not count. */
  const answers = (record: string) =>
    Object.fromEntries(
      [...record.matchAll(/^(.+?): (.+)$/gm)].map(([, what, json]) => [what, JSON.parse(json!)]),
    );

  it.each(named('.out'))('give what they gave: %s', (program) => {
    const { stdout, stderr } = node([`${program}.js`], project);
    expect(stderr).toBe('');
    expect(answers(stdout)).toEqual(answers(read(`${program}.out`)));
  });
});

describe.each(named('-command.json'))(
  'a script that calls the command of the %s release',
  (release) => {
    const command = join(inject('consumer'), 'node_modules/xp-chain/lib/cli/main.js');
    const calls: { call: string; input?: string; status: number; json: object }[] = JSON.parse(
      read(`${release}-command.json`),
    );

    it.each(calls)(
      'gets its exit code and its JSON from $call',
      ({ call, input, status, json }) => {
        const output = node([command, ...call.split(' '), '--json'], '.', input);
        // The JSON may gain keys, and the records leave out the wording of messages.
        expect(JSON.parse(output.stdout)).toMatchObject(json);
        expect(output.status).toBe(status);
      },
    );
  },
);
