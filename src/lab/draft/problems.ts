import type { Rulebook } from '../../rules/index.js';
import type { FullLink, Path, Diagnostic } from '../../rules/internal.js';
import { keyOf, membersOf, wordingOf } from '../links.js';

/** Why the package refuses an edit. Empty when it was made. */
export type Problems = readonly Diagnostic[];

export const refusal = (message: string): Problems => [{ code: 'invalid', message }];

const MAX_PLACES = 3;

/** Whether the problem is in the part at `path`. */
export const isAt = (problem: Diagnostic, path: Path): boolean =>
  path.every((step, at) => problem.path?.[at] === step);

/** The `keyOf` the innermost link that the problem is in, if it is in one. */
export function linkAt({ path = [] }: Diagnostic, { chain }: Rulebook): string | undefined {
  function idsIn(links: readonly FullLink[], [key, at, ...rest]: Path): string[] {
    const link = key === 'chain' ? links[Number(at)] : undefined;
    return link ? [link.id, ...idsIn(membersOf(link) ?? [], rest)] : [];
  }
  const ids = idsIn(chain, path);
  return ids.length > 0 ? keyOf(ids) : undefined;
}

const NOUNS = new Map(
  Object.entries({ facts: 'fact', values: 'value', tables: 'table', stats: 'stat', buffs: 'buff' }),
);

/** Such as "the table stage". */
export function placeOf(problem: Diagnostic, rulebook: Rulebook): string {
  const label = wordingOf(rulebook).get(linkAt(problem, rulebook) ?? '')?.label;
  if (label !== undefined) return `“${label}”`;
  const [section, entry] = problem.path ?? [];
  if (section === 'examples' || section === 'buffExamples') {
    return `the example “${rulebook[section]?.[Number(entry)]?.name}”`;
  }
  const noun = NOUNS.get(String(section));
  if (noun && entry !== undefined) return `the ${noun} ${entry}`;
  if (section === 'typicalFight') return 'the typical fight';
  return section === 'levels' || section === 'curve' ? 'the levels' : 'the file';
}

/** The package's guess at a misspelt name is no help when the name was taken away. */
function whyBroken({ code, parts, message }: Diagnostic): string {
  if (code === 'missing-row')
    return `Give the table ${String(parts?.name)} a row for “${String(parts?.choice)}” first.`;
  return code === 'unknown-name' ? `“${String(parts?.name)}” is still in use there.` : message;
}

/** The problems inside the sections that were edited. If they are sound: what they break, and where. */
export function placeProblems(
  problems: Problems,
  sections: readonly string[],
  rulebook: Rulebook,
): Problems {
  const own = problems.filter((problem) => sections.some((section) => isAt(problem, [section])));
  const [first] = problems;
  if (own.length > 0 || !first) return own;
  const places = [...new Set(problems.map((problem) => placeOf(problem, rulebook)))];
  const others = places.length > MAX_PLACES ? ` and ${places.length - MAX_PLACES} more` : '';
  return refusal(
    `It would break ${places.slice(0, MAX_PLACES).join(', ')}${others}. ${whyBroken(first)}`,
  );
}
