import type { Rulebook } from '../rules/index.js';
import { failedHandler, messageOf } from '../rules/internal.js';
import { wordingOf } from './links.js';

/** The parts of a refusal of exact odds for which one link is to blame. */
interface Blame extends Error {
  linkId?: string;
  why?: string;
}

/** Why the rules gave no answer. A link that is to blame goes by the label on its card. */
export function failureOf(error: unknown, rulebook: Rulebook): string {
  if (!(error instanceof Error)) return messageOf(error);
  const { message, cause, linkId, why }: Blame = error;
  const inner = messageOf(cause);
  const label = labelOf(linkId ?? failedHandler(error), rulebook);
  if (label && why) return `No exact odds: ${label} ${why}.`;
  if (label && cause) return `${label} failed: ${failureOf(cause, rulebook)}`;
  // Such as the fight of a career in which the cause was met.
  if (cause && message.endsWith(inner)) {
    return message.slice(0, message.length - inner.length) + failureOf(cause, rulebook);
  }
  return message;
}

/** Links in different groups may share an id, and then it tells more than a label. */
function labelOf(id: string | undefined, rulebook: Rulebook): string | undefined {
  const links = [...wordingOf(rulebook)];
  const [only, rival] = links.filter(([key]) => (JSON.parse(key) as string[]).at(-1) === id);
  return only && !rival ? `“${only[1].label}”` : undefined;
}
