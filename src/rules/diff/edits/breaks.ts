import { show } from '../../checks.js';
import type { Version } from '../files/parts.js';

/** A renamed fact is compared as two, so a fight that sets only one seems to win or lose. */
export function renameNotes({ rulebook: old }: Version, { rulebook: now }: Version): string[] {
  const [gone, added] = [
    Object.keys(old.facts ?? {}).filter((name) => !Object.hasOwn(now.facts ?? {}, name)),
    Object.keys(now.facts ?? {}).filter((name) => !Object.hasOwn(old.facts ?? {}, name)),
  ].map((names) => names.map((name) => show(name)).join(' or '));
  if (!gone || !added) return [];
  return [
    `If ${gone} was renamed to ${added}, rows that name them show only that: each file ignores the other’s name.`,
  ];
}

/** A sentence for each name that the new file has lost, and that a game's code or its saves may hold. */
export function breaksOf({ rulebook: old }: Version, { rulebook: now }: Version): string[] {
  const lost = (section: 'buffs' | 'stats' | 'facts'): string[] =>
    Object.keys(old[section] ?? {}).filter((name) => !Object.hasOwn(now[section] ?? {}, name));
  const choices = Object.entries(old.facts ?? {}).flatMap(([name, was]) => {
    const is = now.facts?.[name];
    if (was.kind !== 'choice' || is?.kind !== 'choice') return [];
    const gone = was.of.filter((choice) => !is.of.includes(choice));
    return gone.map((choice) => `choice ${show(choice)} of ${was.label ?? name}`);
  });
  const names = [
    ...lost('buffs').map((name) => `buff ${show(name)}`),
    ...lost('stats').map((name) => `stat ${show(name)}`),
    ...lost('facts').map((name) => `fact ${show(name)}`),
    ...choices,
  ];
  return names.map(
    (name) =>
      `The ${name} is gone: saves that hold it will not load, and code that names it breaks.`,
  );
}
