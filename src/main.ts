import './ui/theme.css';

interface View {
  title: string;
  load: () => Promise<{ mount: (root: HTMLElement) => () => void }>;
}

// Each view is its own chunk, so the Lab never pays for Phaser.
const GAME: View = { title: 'Seven Out', load: () => import('./game/index.js') };
const LAB: View = { title: 'Chain Lab · Seven Out', load: () => import('./lab/index.js') };

const root = document.getElementById('app') ?? document.body;
let shown: View | undefined;
let unmount: (() => void) | undefined;

const wantedView = (): View => (location.hash.startsWith('#lab') ? LAB : GAME);

function showLoadFailure(): () => void {
  const message = document.createElement('p');
  message.className = 'notice';
  message.role = 'alert';
  message.textContent = 'This page could not be loaded. Check your connection, then reload.';
  root.append(message);
  return () => message.remove();
}

async function route(): Promise<void> {
  const view = wantedView();
  const module = await view.load().catch(() => undefined);
  // The address may have changed again while the chunk was loading.
  if (view !== wantedView() || view === shown) return;
  document.getElementById('opening')?.remove();
  unmount?.();
  shown = view;
  document.title = view.title;
  scrollTo(0, 0);
  unmount = module ? module.mount(root) : showLoadFailure();
}

addEventListener('hashchange', () => void route());
void route();
