// First, so that each screen's styles can override these.
import './game.css';
import { render } from 'preact';
import { App } from './App.js';
import { Session } from './session/session.js';

export function mount(root: HTMLElement): () => void {
  const session = new Session();
  render(<App session={session} />, root);
  return () => {
    render(null, root);
    session.close();
  };
}
