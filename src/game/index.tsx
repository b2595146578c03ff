export function mount(root: HTMLElement): () => void {
  root.textContent = 'Seven Out';
  return () => root.replaceChildren();
}
