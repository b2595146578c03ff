import { render } from 'preact';

export function mount(root: HTMLElement): () => void {
  render(
    <main>
      <h1>Chain Lab</h1>
      <a href="#play">Play</a>
    </main>,
    root,
  );
  return () => render(null, root);
}
