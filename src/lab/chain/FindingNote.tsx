import type { JSX } from 'preact';
import type { Finding } from '../../rules/index.js';
import { keyOf, type Wording } from '../links.js';
import './finding.css';

const TITLES = { unreachable: 'Unreachable', 'idle-stop': 'Idle stop' };

/** An audit finding, with the ids that it quotes replaced by the labels on the cards. */
export function FindingNote(props: {
  finding: Finding;
  wording: Map<string, Wording>;
}): JSX.Element {
  const { kind, message, path } = props.finding;

  // An id is of a link in the same group, or else in a group further out.
  function labelOf(quoted: string, id: string): string {
    const keys = path.map((_, depth) => keyOf([...path.slice(0, depth), id])).reverse();
    return keys.map((key) => props.wording.get(key)?.label).find(Boolean) ?? quoted;
  }

  return (
    <p class={`finding ${kind} fades`}>
      <b>{TITLES[kind]}</b> {message.replace(/`([^`]+)`/g, labelOf)}
    </p>
  );
}
