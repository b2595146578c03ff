import type { Link, Rulebook } from '../../rules/index.js';
import { refusal, type Problems } from '../draft/edit-rules.js';
import { keyOf, membersOf, wordingOf } from '../links.js';

const MAX_PLACES = 3;

function placeOf(path: string, rulebook: Rulebook): string {
  const indexes = [...path.matchAll(/(?:chain|examples)\[(\d+)]/g)].map(([, at]) => Number(at));
  if (path.startsWith('examples'))
    return `the example “${rulebook.examples?.[indexes[0] ?? 0]?.name}”`;
  if (!path.startsWith('chain'))
    return path.startsWith('typicalFight') ? 'the typical fight' : 'the levels';
  let links: readonly Link[] = rulebook.chain;
  const ids = indexes.map((index) => {
    const link = links[index] as Link;
    links = membersOf(link) ?? [];
    return link.id;
  });
  return `“${wordingOf(rulebook).get(keyOf(ids))?.label}”`;
}

/** The problems inside the section that was edited. If it is sound: what it breaks, and where. */
export function placeProblems(problems: Problems, sections: RegExp, rulebook: Rulebook): Problems {
  const own = problems.filter(({ path }) => sections.test(path));
  const [first] = problems;
  if (own.length > 0 || !first) return own;
  const places = [...new Set(problems.map(({ path }) => placeOf(path, rulebook)))];
  const others = places.length > MAX_PLACES ? ` and ${places.length - MAX_PLACES} more` : '';
  // The package's guess at a misspelt name is no help when the name was taken away.
  const why = first.message.replace(/ (Did you mean|Valid:) .*/s, '');
  return refusal(`It would break ${places.slice(0, MAX_PLACES).join(', ')}${others}. ${why}`);
}
