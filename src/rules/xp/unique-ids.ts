import { show } from '../checks.js';

export function checkUniqueIds(handlers: readonly { readonly id: string }[]): void {
  const places = new Map<string, number>();
  for (const [index, { id }] of handlers.entries()) {
    const earlier = places.get(id);
    if (earlier !== undefined) {
      throw new Error(
        `Handlers ${earlier + 1} and ${index + 1} both have the id ${show(id)}. Give one its own.`,
      );
    }
    places.set(id, index);
  }
}
