import * as fs from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COMMAND, projectWith, RULES, startLab } from './support/lab.js';
import { node } from './support/shell.js';

/** Asks the server at `url`, with its secret unless `headers` give another. */
function ask(url: string, path: string, headers = {}, body?: string) {
  const { port, hash } = new URL(url);
  const options = { host: '127.0.0.1', port, path, method: body === undefined ? 'GET' : 'PUT' };
  return new Promise<{ status?: number; text: string }>((done, fail) => {
    request({ ...options, headers: { 'x-secret': hash.slice(1), ...headers } }, (response) => {
      void response
        .toArray()
        .then((chunks) => done({ status: response.statusCode, text: chunks.join('') }));
    })
      .on('error', fail)
      .end(body);
  });
}
const seen = async (url: string) => ({
  'if-match': JSON.parse((await ask(url, '/file')).text).version,
});

it('refuses whatever is not its own page, with its secret', async () => {
  const folder = projectWith({ 'rules.json': RULES, 'other.txt': 'Private' });
  const { url } = await startLab(folder);
  const version = await seen(url);
  const strangers = [
    { 'x-secret': '' },
    { 'x-secret': '0'.repeat(32) },
    { host: 'example.com' },
    { origin: 'http://example.com' },
    { origin: 'null' },
  ];
  for (const headers of strangers) {
    for (const body of [undefined, '{}']) {
      expect((await ask(url, '/file', { ...version, ...headers }, body)).status).toBe(403);
    }
  }
  for (const path of [
    '/other.txt',
    '/rules.json',
    '/../cli/main.js',
    '/%2e%2e/cli/main.js',
    '/assets',
  ]) {
    expect((await ask(url, path)).status).toBe(404);
  }
  expect((await ask(url, '/file', version, ' '.repeat(1_000_001))).status).toBe(413);
  expect((await ask(url, '/file', {}, '{}')).status).toBe(412);
  expect(fs.readFileSync(join(folder, 'rules.json'), 'utf8')).toBe(RULES);
  expect((await ask(url, '/')).text).toContain('Chain Lab');
});

it('writes through a symbolic link, keeps the mode, and leaves nothing else behind', async () => {
  const folder = projectWith({ 'real.json': RULES });
  fs.chmodSync(join(folder, 'real.json'), 0o640);
  fs.symlinkSync('real.json', join(folder, 'rules.json'));
  const { url } = await startLab(folder);
  expect((await ask(url, '/file', await seen(url), '{}')).status).toBe(200);
  expect(fs.readFileSync(join(folder, 'real.json'), 'utf8')).toBe('{}');
  expect(fs.statSync(join(folder, 'real.json')).mode & 0o777).toBe(0o640);
  expect([fs.readlinkSync(join(folder, 'rules.json')), fs.readdirSync(folder).length]).toEqual([
    'real.json',
    2,
  ]);
});

it('needs neither git nor a browser, and steps aside from a port that it only prefers', async () => {
  const folder = projectWith({ 'rules.json': RULES });
  const { url, printed } = await startLab(folder, ['rules.json'], { PATH: folder });
  expect(printed).toContain('If no browser opens, go to that address');
  const { baseline, isCommitted } = JSON.parse((await ask(url, '/file')).text);
  expect([atob(baseline), isCommitted]).toEqual([RULES, false]);

  const { port } = new URL(url);
  expect(new URL((await startLab(folder)).url).port).not.toBe(port);
  for (const [args, words] of [
    [['rules.json', '--port', port], `Port ${port} is in use`],
    [['.'], 'This is a folder'],
    [['no/rules.json'], 'There is no such folder'],
    [[], 'Name the rulebook file'],
  ] as const) {
    expect(node([COMMAND, 'lab', ...args], folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
  }
});

it('is listed among the commands, and brings none of the game', () => {
  expect(node([COMMAND], '.').stderr).toMatch(/^ {2}diff OLD NEW +Review[^]*^ {2}lab FILE +Edit/m);
  const assets = join(COMMAND, '../../lab/assets');
  const scripts = fs.readdirSync(assets).filter((name) => name.endsWith('.js'));
  const code = scripts.map((name) => fs.readFileSync(join(assets, name), 'utf8')).join();
  expect(code).toContain('Chain Lab');
  expect(code).not.toMatch(/Phaser|Cardsharp|Run playtest/);
});
