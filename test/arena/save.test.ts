import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { goodBot } from '../../src/arena/bot/bots.js';
import { botAction } from '../../src/arena/bot/play.js';
import { act, readSave, SaveError, writeSave, type Run } from '../../src/arena/index.js';
import { playOn } from './support.js';

const PHASES = ['battle', 'payout', 'camp', 'over'];
const fixture = (phase: string) => readFileSync(`test/fixtures/save-v1/${phase}.json`, 'utf8');

/** The save with the value at a dotted path replaced. */
function changed(text: string, path: string, value: unknown) {
  const save: unknown = JSON.parse(text);
  const keys = path.split('.');
  const last = keys.pop()!;
  const holder = keys.reduce((inner, key) => Reflect.get(inner as object, key) as unknown, save);
  Reflect.set(holder as object, last, value);
  return JSON.stringify(save);
}

const pathsIn = (value: unknown): string[] =>
  Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, inner]) => [
    key,
    ...pathsIn(inner).map((path) => `${key}.${path}`),
  ]);

describe('a version-1 save', () => {
  it.each(PHASES)('opens whole in the %s phase, and plays to an end', (phase) => {
    const run = readSave(fixture(phase));
    expect(run.phase.kind).toBe(phase);
    expect(run).toEqual((JSON.parse(fixture(phase)) as { run: unknown }).run);
    expect(playOn(run).log.at(-1)!.text).toMatch('The run is over');
  });

  it('opens after an editor has added a byte-order mark', () => {
    expect(readSave(`\uFEFF${fixture('camp')}`)).toEqual(readSave(fixture('camp')));
  });
});

describe('a save that cannot be opened', () => {
  const text = fixture('battle');

  it.each([
    ['cut short', text.slice(0, -20), 'cut short'],
    ['empty', '', 'cut short'],
    ['a rulebook', '{"version":1,"chain":[]}', 'not a Seven Out save'],
    ['newer', changed(text, 'version', 2), 'newer release'],
    ['without dice', changed(text, 'run.phase.battle.dice', {}), 'at phase.battle.dice'],
    ['past the last battle', changed(text, 'run.stage', 12), 'at stage'],
    ['with XP as text', changed(text, 'run.character.xp', '5'), 'at character.xp'],
    ['with an unknown link', changed(text, 'run.links.0.type', 'casnio'), 'casnio'],
    ['with a disabled link in play', changed(text, 'run.links.0.enabled', false), 'disabled'],
    ['fighting the dead', changed(text, 'run.phase.battle.enemy.health', 0), 'does not match'],
    ['fighting with no lives', changed(text, 'run.lives', 0), 'no lives'],
    ['camping with no lives', changed(fixture('camp'), 'run.lives', 0), 'no lives'],
  ])('says why: %s', (_, damaged, reason) => {
    expect(() => readSave(damaged)).toThrow(SaveError);
    expect(() => readSave(damaged)).toThrow(reason);
  });

  it('is refused, or else plays on, whichever value is damaged', () => {
    const places = PHASES.flatMap((phase) =>
      pathsIn(JSON.parse(fixture(phase)))
        .filter((path) => !/log\.\d\d/.test(path))
        .map((path) => ({ phase, path })),
    );
    const values = fc.constantFrom(undefined, null, -1, 0, 1.5, 1e12, 1e300, '', 'x', true, [], {});
    fc.assert(
      fc.property(fc.constantFrom(...places), values, ({ phase, path }, value) => {
        let run: Run;
        try {
          run = readSave(changed(fixture(phase), path, value));
        } catch (error) {
          expect(error).toBeInstanceOf(SaveError);
          return;
        }
        for (let move = 0; move < 12; move++) run = act(run, botAction(run, goodBot)).run;
        expect(readSave(writeSave(run))).toEqual(run);
      }),
      { numRuns: 400 },
    );
  });
});
