// Shorthands for writing a link's card.
import type { Family, LinkBoon } from '../card.js';

type Rule = Pick<LinkBoon, 'link' | 'insured' | 'insuredText' | 'insures' | 'needs'>;

export const adds = (xp: number | string): Rule => ({ link: { type: 'bonus', xp } });
export const makes = (to: string): Rule => ({ link: { type: 'adjust', to } });
export const onlyIf = (when: unknown, { link }: Rule): Rule => ({ link: { ...link, when } });
/** Multiplies by `factor`, unless a 7 wipes the total. */
export const rides = (factor: number): Rule => ({
  ...makes(`roll(6) + roll(6) == 7 ? 0 : total * ${factor}`),
  insured: makes(`roll(6) + roll(6) == 7 ? total : total * ${factor}`).link,
  insuredText: `×${factor}. Insurance makes a 7 ×1`,
});
export const casino = (xp: number): Rule => ({
  link: { type: 'casino', xp },
  insured: adds(`roll(6) == roll(6) ? ${xp} : 0`).link,
  insuredText: `Pairs pay ${xp}. Insured against a 7`,
});

const cardsOf =
  (family: Family) =>
  (name: string, icon: string, text: string, rule: Rule, from?: number): LinkBoon => ({
    name,
    icon,
    text,
    family,
    ...rule,
    ...(from && { from }),
  });

export const adder = cardsOf('adder');
export const multiplier = cardsOf('multiplier');
export const gamble = cardsOf('gamble');
export const style = cardsOf('style');
