import type { Rulebook } from '../../rules/index.js';
import { errorOf, formatChecked } from '../../rules/internal.js';
import { compiledOf } from '../compiled.js';
import { readText } from './read-text.js';
import { patchJson } from './text/patch.js';

/** The file that a text was opened from. It is downloaded as the same. */
export interface FileOrigin {
  readonly name: string;
  /** Such as "utf-8". */
  readonly encoding: string;
}

export interface Source {
  readonly text: string;
  readonly file?: FileOrigin | undefined;
}

/** The text as its author wrote it, comments included, and the rules that it gives. */
export interface RulesDocument extends Source {
  /** The rules in force. Always valid. */
  readonly rulebook: Rulebook;
  /** Only while `text` is faulty: the text that `rulebook` is read from. */
  readonly lastGood?: Source | undefined;
}

const tidied = new WeakMap<Rulebook, string>();

export function tidyText(rulebook: Rulebook): string {
  const text = tidied.get(rulebook) ?? formatChecked(compiledOf(rulebook).rulebook as Rulebook);
  tidied.set(rulebook, text);
  return text;
}

/** A document for rules that came without a text. */
export function documentOf(rulebook: Rulebook, text = tidyText(rulebook)): RulesDocument {
  return { rulebook, text, file: undefined, lastGood: undefined };
}

/** The document with another text. If that is faulty, the rules stay as they are. */
export function withText(old: RulesDocument, { text, file }: Source): RulesDocument {
  const { rulebook } = readText(text);
  return {
    text,
    file,
    rulebook: rulebook && !sameRules(rulebook, old.rulebook) ? rulebook : old.rulebook,
    lastGood: rulebook ? undefined : (old.lastGood ?? { text: old.text, file: old.file }),
  };
}

/**
 * The document with other rules, by the smallest edit to its last good text.
 * @throws RulebookError if that makes the text too long.
 */
export function withRules(old: RulesDocument, rules: Rulebook): RulesDocument {
  const { file, ...source } = old.lastGood ?? old;
  // A file may list the levels beside the curve that gives them, but only while the two agree.
  const outdated = old.rulebook.curve && String(old.rulebook.levels) !== String(rules.levels);
  const start = outdated ? patchJson(source.text, '{ "levels": [] }', '{}') : source.text;
  const text = patchJson(start, tidyText(old.rulebook), tidyText(rules));

  // Read back, so that the Lab can never show other rules than the file will give.
  const { rulebook, problems } = readText(text);
  if (!rulebook) throw errorOf(problems);
  return {
    text,
    file,
    rulebook: sameRules(rulebook, rules) ? rules : rulebook,
    lastGood: undefined,
  };
}

/** The rules as their author wrote them: without the levels that a curve fills in. */
export function asWritten(rulebook: Rulebook): Rulebook {
  return rulebook.curve ? { ...rulebook, levels: undefined } : rulebook;
}

/** Checked rulebooks keep their keys in one order, so equal rules make equal JSON. */
export function sameRules(a: Rulebook, b: Rulebook): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
