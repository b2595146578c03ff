import type { Given } from '../../data/fight.js';

/** A diff in words, as plain data, for the terminal, Markdown and the Lab to lay out. */
export interface Review {
  readonly verdict: string;
  readonly sections: readonly Section[];
}

export interface Section {
  readonly key:
    | 'edits'
    | 'breaks'
    | 'failures'
    | 'winners'
    | 'losers'
    | 'reshaped'
    | 'levels'
    | 'examples'
    | 'stats'
    | 'notes';
  readonly title: string;
  /** The items of a list, above any table. */
  readonly lines: readonly string[];
  /** The table's headings, if there is one. Its first column is words, and the others figures. */
  readonly head: readonly string[];
  readonly rows: readonly { readonly cells: readonly string[]; readonly given?: Given }[];
}
