import { expect, it } from 'vitest';
import * as xp from '../../src/rules/index.js';
import { answersOf, type Question } from './support/answers.js';
import { fixture } from './support/helpers.js';

// Each line is a preset or a seeded random rulebook, with what the third release gave for it.
const records = fixture('answers-third-release.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line) as Question & { answers: unknown });

it.each(records)('handle, explain, odds and pace give what they gave for $name', (record) => {
  expect(answersOf(xp, record)).toEqual(record.answers);
});
