import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { creatureOf } from '../../../src/rules/internal.js';
import {
  buildChain,
  buildModifiers,
  diffRulebooks,
  fightOf,
  odds,
  parseRulebook,
  type RulebookDiff,
} from '../../../src/rules/index.js';

export const presetText = (name: string) => readFileSync(`assets/rulebooks/${name}.json`, 'utf8');

/** Rulebooks modelled on other kinds of game than the presets. */
export const gameText = (name: string) =>
  readFileSync(`test/rules/diff/games/${name}.json`, 'utf8');

/** A rulebook from text, and the same with each pair of `edits` applied. */
export function versions(file: string | object, ...edits: [string, string][]) {
  const text =
    typeof file === 'string' ? file : JSON.stringify({ version: 1, mode: 'stack', ...file });
  const edited = edits.reduce((all, [from, to]) => {
    expect(all).toContain(from);
    return all.replace(from, to);
  }, text);
  return [JSON.parse(text), JSON.parse(edited)] as const;
}

export function meanPay(rulebook: ReturnType<typeof parseRulebook>, given: object, options = {}) {
  const [player, fight] = fightOf(given as never);
  return odds(buildChain(rulebook, options), player, fight).expectedXp.add(fight.baseXp);
}

function statOf(
  rulebook: ReturnType<typeof parseRulebook>,
  { stat, buffs, given, fromMany }: RulebookDiff['stats'][0],
) {
  try {
    const worn = buffs.filter((id) => id in (rulebook.buffs ?? {}));
    const chain = worn.reduce(
      (chain, id, source) => chain.with(id, fromMany && { source }),
      buildModifiers(rulebook),
    );
    return chain.handle(creatureOf(rulebook, given)).stats[stat] ?? null;
  } catch {
    return null;
  }
}

/** The diff, with every witness held to `odds`, and every stat to `handle`. */
export function checkedDiff(before: never, after: never, options = {}) {
  const diff = diffRulebooks(before, after, options);
  const kinds = [
    [diff.winners, 1],
    [diff.losers, -1],
    [diff.reshaped, 0],
  ] as const;
  for (const [changes, sign] of kinds) {
    expect(changes.length).toBeLessThanOrEqual(Math.max(5, diff.edits.length + 2));
    for (const change of changes.filter(({ sampled }) => !sampled)) {
      expect(change.before.toFraction()).toBe(meanPay(before, change.given, options).toFraction());
      expect(change.after.toFraction()).toBe(meanPay(after, change.given, options).toFraction());
      expect(change.after.compare(change.before)).toBe(sign);
    }
  }
  for (const { given, fails } of diff.failures) {
    const [failing, sound] = fails === 'before' ? [before, after] : [after, before];
    expect(() => meanPay(failing, given, options)).toThrow();
    meanPay(sound, given, options);
  }
  for (const change of diff.stats) {
    expect([change.before, change.after]).toEqual([statOf(before, change), statOf(after, change)]);
    expect(change.after).not.toBe(change.before);
  }
  return diff;
}

export function diffOf(file: string | object, ...edits: [string, string][]) {
  return checkedDiff(...(versions(file, ...edits) as [never, never]));
}

export const givens = (changes: readonly { given: object }[]) => changes.map(({ given }) => given);
