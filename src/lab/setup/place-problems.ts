import type { Link, Rulebook, RulebookProblem } from '../../rules/index.js';
import { formatPath, type Path } from '../../rules/internal.js';
import { refusal, type Problems } from '../draft/edit-rules.js';
import { keyOf, membersOf, wordingOf } from '../links.js';

const MAX_PLACES = 3;

/** Whether the problem is in the part at `path`. */
export function isAt({ path: own }: RulebookProblem, path: Path): boolean {
  const start = formatPath(path);
  return own === start || own.startsWith(`${start}.`) || own.startsWith(`${start}[`);
}

/** The `keyOf` the innermost link that the problem is in, if it is in one. */
export function linkAt(problem: RulebookProblem, { chain }: Rulebook): string | undefined {
  function idsIn(links: readonly Link[], path: Path): string[] {
    const at = links.findIndex((_, index) => isAt(problem, [...path, 'chain', index]));
    const link = links[at];
    return link ? [link.id, ...idsIn(membersOf(link) ?? [], [...path, 'chain', at])] : [];
  }
  const ids = idsIn(chain, []);
  return ids.length > 0 ? keyOf(ids) : undefined;
}

const NOUNS = { facts: 'fact', tables: 'table', stats: 'stat', buffs: 'buff' };

/** Such as "the table stage". */
export function placeOf(problem: RulebookProblem, rulebook: Rulebook): string {
  const label = wordingOf(rulebook).get(linkAt(problem, rulebook) ?? '')?.label;
  if (label !== undefined) return `“${label}”`;
  for (const section of ['examples', 'buffExamples'] as const) {
    const example = rulebook[section]?.find((_, at) => isAt(problem, [section, at]));
    if (example) return `the example “${example.name}”`;
  }
  for (const [section, noun] of Object.entries(NOUNS)) {
    const names = Object.keys(rulebook[section as keyof typeof NOUNS] ?? {});
    const name = names.find((each) => isAt(problem, [section, each]));
    if (name !== undefined) return `the ${noun} ${name}`;
  }
  if (isAt(problem, ['typicalFight'])) return 'the typical fight';
  return isAt(problem, ['levels']) || isAt(problem, ['curve']) ? 'the levels' : 'the file';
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
  // The package's guess at a misspelt name is no help when the name was taken away.
  const why = first.message.replace(/ (Did you mean|Valid:) .*/s, '');
  return refusal(`It would break ${places.slice(0, MAX_PLACES).join(', ')}${others}. ${why}`);
}
