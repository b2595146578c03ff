import type { JSX } from 'preact';
import type { Finding } from '../../rules/index.js';
import './finding.css';

const TITLES = { unreachable: 'Unreachable', 'idle-stop': 'Idle stop' };

export function FindingNote({ finding: { kind, message } }: { finding: Finding }): JSX.Element {
  return (
    <p class={`finding ${kind} fades`}>
      <b>{TITLES[kind]}</b> {message}
    </p>
  );
}
