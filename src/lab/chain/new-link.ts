import { buildChain, type LinkType } from '../../rules/index.js';

/** What the package calls a link of this type: "On Fire". */
export function usualLabel({ type, example }: LinkType): string {
  return buildChain({ version: 1, chain: [{ type, ...example }] }).handlers[0]?.label ?? type;
}

/** The type's example. A second one among `siblings` is `casino-2`, labelled "Casino 2". */
export function newLink(
  linkType: LinkType,
  siblings: readonly { id: string }[],
): { type: string; id: string } {
  const { type, example } = linkType;
  const taken = new Set(siblings.map(({ id }) => id));
  let copy = 2;
  while (taken.has(`${type}-${copy}`)) copy += 1;
  const names = taken.has(type)
    ? { id: `${type}-${copy}`, label: `${usualLabel(linkType)} ${copy}` }
    : { id: type };
  return { type, ...example, ...names };
}
