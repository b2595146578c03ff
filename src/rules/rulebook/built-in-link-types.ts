import { show } from '../checks.js';
import { AdjustHandler } from '../xp/handlers/adjust.js';
import { BonusHandler } from '../xp/handlers/bonus.js';
import { CASINO_DEFAULTS, CasinoHandler } from '../xp/handlers/casino.js';
import { GateHandler } from '../xp/handlers/gate.js';
import { GroupHandler } from '../xp/handlers/group.js';
import { LEVEL_DEFAULTS, LevelHandler } from '../xp/handlers/level.js';
import { WIN_STREAK_DEFAULTS, WinStreakHandler } from '../xp/handlers/win-streak.js';
import { CHANCE, PERCENT, TOP_FIELDS } from './fields.js';
import { defineLinkType, type LinkType, type RulebookOptions } from './link-type.js';
import { LIMITS } from './rulebook.js';

const XP = { kind: 'whole', min: 0, max: LIMITS.xp, description: 'The XP it pays.' } as const;
const WHEN = {
  kind: 'conditions',
  formula: true,
  description: 'Facts that must all hold, or a formula.',
} as const;

/** The link types of every rulebook, with their fields, for building a rulebook editor. */
export const builtInLinkTypes: readonly LinkType[] = [
  defineLinkType({
    type: 'level',
    summary: 'Pays a player who is exactly at one level.',
    fields: {
      level: {
        kind: 'whole',
        min: 1,
        default: LEVEL_DEFAULTS.level,
        description: 'The level that earns it.',
      },
      xp: { ...XP, default: LEVEL_DEFAULTS.xp },
    },
    create: (link) => new LevelHandler(link),
  }),
  defineLinkType({
    type: 'win-streak',
    summary: 'Pays for enough wins in a row.',
    fields: {
      wins: {
        kind: 'whole',
        min: 1,
        default: WIN_STREAK_DEFAULTS.wins,
        description: 'The shortest streak that earns it.',
      },
      xp: { ...XP, default: WIN_STREAK_DEFAULTS.xp },
    },
    create: (link) => new WinStreakHandler(link),
  }),
  defineLinkType({
    type: 'casino',
    summary: 'Rolls two dice: a pair pays, and a 7 stops the chain.',
    fields: { xp: { ...XP, default: CASINO_DEFAULTS.xp } },
    create: (link) => new CasinoHandler(link),
  }),
  defineLinkType({
    type: 'bonus',
    summary: 'Pays flat XP or a share of the base XP, on your conditions or by chance.',
    fields: {
      when: { ...WHEN, optional: true },
      chance: CHANCE,
      xp: { ...XP, formula: 'amount', optional: true },
      percent: {
        ...PERCENT,
        max: LIMITS.xp,
        description: 'The share of the base XP that it pays, rounded down.',
      },
    },
    exactlyOneOf: ['xp', 'percent'],
    example: { xp: 10 },
    create: (link, scope) => new BonusHandler({ ...link, ...scope }),
  }),
  defineLinkType({
    type: 'gate',
    summary: 'Stops the chain when its conditions hold.',
    fields: { when: WHEN },
    example: { when: { won: false } },
    create: (link, scope) => new GateHandler({ ...link, ...scope }),
  }),
  defineLinkType({
    type: 'group',
    summary: 'A chain as one link. A stop inside ends only the group.',
    fields: { mode: TOP_FIELDS.mode, chain: TOP_FIELDS.chain },
    example: { chain: [] },
    create: (link) => new GroupHandler(link),
  }),
  defineLinkType({
    type: 'adjust',
    summary: 'Replaces the running total: a multiplier, a split, a cap or a forfeit.',
    fields: {
      when: { ...WHEN, optional: true },
      chance: CHANCE,
      to: {
        kind: 'whole',
        decimals: true,
        formula: 'total',
        description: 'The new total, such as total * 1.5.',
      },
      stop: { kind: 'boolean', optional: true, description: 'Stops the chain once it applies.' },
    },
    example: { to: 'total * 1.5' },
    create: (link, scope) => new AdjustHandler({ ...link, ...scope }),
  }),
];

// A game may have defined its own type of one of these names before the package had it. Its own then stays in force.
const ADDED_LATER = ['adjust'];

export type LinkTypes = ReadonlyMap<string, LinkType>;

/** The built-in types and the game's own, by name. */
export function linkTypesOf(options: RulebookOptions): LinkTypes {
  const linkTypes = (options.linkTypes ?? []) as readonly LinkType[];
  const byName = new Map<string, LinkType>();
  const yields = ({ type }: LinkType): boolean =>
    ADDED_LATER.includes(type) && linkTypes.some((own) => own.type === type);
  for (const linkType of [...builtInLinkTypes.filter((each) => !yields(each)), ...linkTypes]) {
    if (byName.has(linkType.type)) {
      throw new TypeError(`There is already a link type called ${show(linkType.type)}.`);
    }
    byName.set(linkType.type, linkType);
  }
  return byName;
}
