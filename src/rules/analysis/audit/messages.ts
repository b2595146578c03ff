import { describeFights } from '../../xp/condition-words.js';
import type { Outline } from './outline.js';

const MAX_NAMED = 6;

/** How a message speaks of the link at `path`. */
export type NameOf = (path: readonly string[]) => string;

function names(links: readonly Outline[], nameOf: NameOf): string {
  const named = links.slice(0, MAX_NAMED).map(({ path }) => nameOf(path));
  if (links.length > MAX_NAMED) named.push(`${links.length - MAX_NAMED} more`);
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named.join();
}

export function unreachableMessage(link: Outline, by: readonly Outline[], nameOf: NameOf): string {
  const never = `${nameOf(link.path)} can never ${link.known && link.may.includes('stop') && !link.may.includes('pay') ? 'stop the chain' : 'pay'}`;
  if (by.length > 0) {
    const take = by.length === 1 ? 'takes' : 'between them take';
    const fights = link.group ? 'every fight that it could pay for' : every(link);
    return `${never}: ${names(by, nameOf)} ${take} ${fights} first. Move it up.`;
  }
  if (link.group) return `${never}: no link in it can. Add one that pays, or remove the group.`;
  if (link.fights.length > 0) return `${never}: its chance is 0. Raise it, or remove the link.`;
  return `${never}: ${describeFights(link.when)} cannot happen. Change its conditions.`;
}

function every({ when }: Outline): string {
  return describeFights(when).replace(/^(a|any) /, 'every ');
}

export function idleStopMessage(link: Outline, nameOf: NameOf): string {
  return (
    `${nameOf(link.path)} can stop the chain, but nothing after it could have paid. ` +
    'To make the stop count, move it above a link that pays.'
  );
}
