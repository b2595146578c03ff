import type { RulebookDraft } from '../../rules/index.js';

export type LinkDraft = RulebookDraft['chain'][number];

export interface Entry {
  name: string;
  /** Names the picture in assets/icons. */
  icon: string;
  text: string;
}

export type Family = 'adder' | 'multiplier' | 'gamble' | 'style';

/** It is not offered to a chain that has it. */
export interface LinkBoon extends Entry {
  link: LinkDraft;
  family?: Family;
  /** The link right behind it plays by its `insured` rule. */
  insures?: boolean;
  /** Its rule with the harm taken out of a 7. */
  insured?: LinkDraft;
  insuredText?: string;
  /** A fact that older saves' rules lack, so that their runs are not offered it. */
  needs?: string;
  /** The first stage before which it is offered. */
  from?: number;
}
