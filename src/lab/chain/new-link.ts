import { buildChain, builtInLinkTypes, type LinkType } from '../../rules/index.js';
import { SEVEN_OUT_TYPES } from '../links.js';

/** An entry of "Add a link". Its `example` may give the link an `id` and a `label`. */
export type Offer = Pick<LinkType, 'type' | 'summary' | 'example'>;

const adjust = (summary: string, example: Offer['example']): Offer => ({
  type: 'adjust',
  summary,
  example,
});

/** Every type of link, with `adjust` as the things that it is mostly used for. */
export const OFFERS: readonly Offer[] = [
  ...builtInLinkTypes.filter(({ type }) => type !== 'adjust'),
  adjust('Multiplies or splits the XP so far.', {
    id: 'multiplier',
    label: 'Multiplier',
    to: 'total * 1.5',
  }),
  adjust('Limits the XP so far.', { id: 'cap', label: 'Cap', to: 'min(total, 120)' }),
  adjust('Takes XP away, but never below 0.', {
    id: 'penalty',
    label: 'Penalty',
    to: 'total - 10',
  }),
  adjust('Pays 1.4 XP as 1, or four times in ten as 2. Put it last.', {
    id: 'round-by-chance',
    label: 'Round by chance',
    to: 'total + (d100 - 1) / 100',
  }),
  adjust('Forfeits all the XP and stops, on your conditions.', {
    id: 'no-xp',
    label: 'No XP',
    when: { won: false },
    to: 0,
    stop: true,
  }),
];

/** For another game: the adjustments first, and Seven Out's own links only when they are asked for. */
export const GENERAL_OFFERS = OFFERS.filter(({ type }) => !SEVEN_OUT_TYPES.includes(type)).sort(
  (a, b) => Number(b.type === 'adjust') - Number(a.type === 'adjust'),
);

/** What the package calls such a link: "On Fire". */
export function usualLabel({ type, example }: Offer): string {
  return buildChain({ version: 1, chain: [{ type, ...example }] }).handlers[0]?.label ?? type;
}

/** The offer's example. A second one among `siblings` is `casino-2`, labelled "Casino 2". */
export function newLink(
  offer: Offer,
  siblings: readonly { id: string }[],
): { type: string; id: string } {
  const link = { type: offer.type, id: offer.type, ...offer.example };
  const taken = new Set(siblings.map(({ id }) => id));
  if (!taken.has(link.id)) return link;
  let copy = 2;
  while (taken.has(`${link.id}-${copy}`)) copy += 1;
  return { ...link, ...{ id: `${link.id}-${copy}`, label: `${usualLabel(offer)} ${copy}` } };
}
