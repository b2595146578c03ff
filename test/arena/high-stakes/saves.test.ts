import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cardOf, readSave, SaveError, tableOf, type Run } from '../../../src/arena/index.js';
import type { Link } from '../../../src/rules/index.js';
import { planOn } from './support.js';

const FOLDER = 'test/fixtures/save-v1-high-stakes';
const fixture = (name: string) => readFileSync(`${FOLDER}/${name}`, 'utf8');

const SAVES = [
  FOLDER,
  'test/fixtures/save-v1-house-rules',
  'test/fixtures/save-v1-exact-totals',
].flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));

it.each(SAVES)('opens %s whole at High Stakes, and plays to an end', (path) => {
  const text = readFileSync(path, 'utf8');
  const run = readSave(text);
  expect(run).toEqual((JSON.parse(text) as { run: unknown }).run);
  expect(tableOf(run).name).toBe('High Stakes');
  expect(planOn(run).log.at(-1)!.text).toMatch('The run is over');
});

it.each([
  ['v1', 24],
  ['v2', 27],
])('prints on every link of the %s cards what was printed on it then', (version, count) => {
  const run = readSave(fixture('battle.json'));
  const cards = JSON.parse(
    readFileSync(`test/fixtures/high-stakes-cards-${version}.json`, 'utf8'),
  ) as {
    link: Link;
    text: string;
  }[];
  expect(cards).toHaveLength(count);
  for (const { link, text, ...print } of cards) {
    // These two said what their rules do not do.
    const isReworded = ['Insurance', 'Quick Draw'].includes(link.id);
    expect(cardOf(run, link), link.id).toMatchObject(isReworded ? print : { ...print, text });
  }
});

it('keeps a released run at the stakes that it began with, under no house rule', () => {
  const { log } = planOn(readSave(fixture('payout.json')));
  const told = log.map(({ text }) => text).join('\n');
  expect(told).toMatch(/Battle 4 of 12: .* The stake is 250 XP\./);
  expect(told).not.toMatch(/House rule|costs a life/);
});

it('offers a released save no link that its rules cannot run', () => {
  for (let seed = 0; seed < 5; seed++) {
    const end = planOn({ ...readSave(fixture('payout.json')), seed: `${seed}` });
    expect(end.log.map(({ text }) => text).join()).not.toMatch(/Showman|The chain fails/);
  }
});

it.each(readdirSync('test/fixtures/save-v1'))('opens the released %s as Classic', (name) => {
  const run = readSave(readFileSync(`test/fixtures/save-v1/${name}`, 'utf8'));
  expect(tableOf(run).name).toBe('Classic');
});

it.each<[string, (run: Run) => Partial<Run>]>([
  ['at tableId', () => ({ tableId: 'roulette' })],
  ['no such foe', () => ({ foe: 2 })],
  ['more links than slots', ({ links }) => ({ links: [...links, { ...links[0]!, id: 'extra' }] })],
])('refuses a save that is damaged: %s', (reason, damage) => {
  const save = JSON.parse(fixture('battle.json')) as { run: Run };
  const text = JSON.stringify({ ...save, run: { ...save.run, ...damage(save.run) } });
  expect(() => readSave(text)).toThrow(SaveError);
  expect(() => readSave(text)).toThrow(reason);
});
