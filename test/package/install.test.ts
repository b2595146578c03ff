import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { build, type Rolldown } from 'vite';
import { describe, expect, inject, it } from 'vitest';
import { compile, node } from './support/shell.js';

const consumer = inject('consumer');

async function bundle(name: string, source: string) {
  const entry = join(consumer, `${name}.js`);
  writeFileSync(entry, source);
  const result = await build({
    configFile: false,
    root: consumer,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: entry } },
  });
  return (result as Rolldown.RolldownOutput).output[0].code;
}

describe('the packed package', () => {
  it('passes publint', async () => {
    const tarball = new Uint8Array(readFileSync(inject('tarball'))).buffer;
    expect((await publint({ pack: { tarball }, strict: true, level: 'warning' })).messages).toEqual(
      [],
    );
  });

  it('brings only its own few dependencies, and no Phaser', () => {
    const installed = readdirSync(join(consumer, 'node_modules')).filter((name) => name[0] !== '.');
    expect(installed.join(' ')).toBe('fraction.js xp-chain');
  });

  it('does not also bundle a library that it installs', () => {
    const bundled = readdirSync(join(consumer, 'node_modules/xp-chain/lib/vendor'));
    expect(bundled).toContain('jsonc-parser');
    expect(bundled.filter((name) => existsSync(join(consumer, 'node_modules', name)))).toEqual([]);
  });

  it('serves a strict TypeScript program with handlers of its own, without eval', () => {
    copyFileSync('test/fixtures/consumer.ts.txt', join(consumer, 'program.ts'));
    expect(compile(['program.ts'], consumer)).toMatchObject({ status: 0, stdout: '' });
    expect(node(['--disallow-code-generation-from-strings', 'program.js'], consumer)).toEqual({
      status: 0,
      stdout: 'Owls 35 20 25 25\n',
      stderr: '',
    });
  });

  it('ships the JSON Schema and the presets', () => {
    const script = `console.log(require('xp-chain/rulebook.schema.json').title, require('xp-chain/rulebooks/classic.json').name)`;
    expect(node(['--input-type=commonjs', '-e', script], consumer).stdout).toBe(
      'xp-chain rulebook Classic\n',
    );
  });

  it('adds at most 6 kB gzipped to a game that uses the default chain', async () => {
    const code = await bundle(
      'small',
      `import { createCharacter, createFightResult, defaultChain, seededDice } from 'xp-chain';
       console.log(defaultChain().handle(createCharacter(), createFightResult(), seededDice(1)));`,
    );
    expect(node(['--input-type=module'], consumer, code).stdout).toBe('25\n');
    console.log(`Default-chain bundle: ${gzipSync(code).length} bytes gzipped`);
    expect(gzipSync(code).length).toBeLessThanOrEqual(6000);
  });

  it('adds at most 64 kB gzipped to a game that loads a rulebook', async () => {
    const code = await bundle(
      'rulebook',
      `import { loadRules } from 'xp-chain';
       console.log(loadRules('{ "version": 1, "chain": [{ "type": "level" }] }').actor().earn().xp);`,
    );
    expect(node(['--input-type=module'], consumer, code).stdout).toBe('25\n');
    console.log(`Rulebook bundle: ${gzipSync(code).length} bytes gzipped`);
    expect(gzipSync(code).length).toBeLessThanOrEqual(64_000);
  });

  it('bundles no formulas for a game that uses only the modifier classes', async () => {
    const game = (name: string, chain: string) =>
      bundle(
        name,
        `import { AddStat, buildModifiers, ModifierChain } from 'xp-chain';
         const buffs = ${chain}.with(new AddStat('attack', 5, { turns: 1.5 })).tick(0.5);
         console.log(buffs.handle({ name: 'Orc', stats: { attack: 10 } }).stats.attack);`,
      );
    const classes = await game('classes', 'new ModifierChain()');
    const buffs = await game('buffs', 'buildModifiers({ version: 1, stats: {} })');
    expect(node(['--input-type=module'], consumer, classes).stdout).toBe('15\n');
    // From the formulas, fraction.js, the steps and the rulebook's reader.
    for (const sign of ['divides by 0', 'Division by Zero', 'value + add', 'Did you mean']) {
      expect([classes.includes(sign), buffs.includes(sign)], sign).toEqual([false, true]);
    }
    console.log(`Modifier classes' bundle: ${gzipSync(classes).length} bytes gzipped`);
  });

  it('bundles whole for a browser, with no eval and no Node module', async () => {
    const code = await bundle('whole', `import * as all from 'xp-chain'; console.log(all);`);
    expect(code).toContain('Did you mean');
    expect(code.match(/\beval\(|\bFunction\(|['"`]node:|browser-external/g)).toBeNull();
  });
});
