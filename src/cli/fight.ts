import {
  checkRulebook,
  facts,
  fightOf,
  RulebookError,
  type Character,
  type FightResult,
} from '../rules/index.js';
import { ENEMY_FACTS, readsAny, type FullRulebook } from '../rules/internal.js';
import { UsageError, type Command, type Flags } from './command.js';
import { readNumber } from './flags.js';
import type { Loaded } from './load.js';

const NUMBER_FLAGS = {
  level: 'level',
  winStreak: 'win-streak',
  loseStreak: 'lose-streak',
  enemyLevel: 'enemy-level',
  levelGap: 'level-gap',
  baseXp: 'base-xp',
  rounds: 'rounds',
  damageDealt: 'damage-dealt',
  damageTaken: 'damage-taken',
};

export const FACT_FLAG: Command['flags'] = { fact: { type: 'string', multiple: true } };

export const FIGHT_FLAGS: Command['flags'] = {
  ...FACT_FLAG,
  ...Object.fromEntries(Object.values(NUMBER_FLAGS).map((flag) => [flag, { type: 'string' }])),
  won: { type: 'boolean' },
  lost: { type: 'boolean' },
};

export const FIGHT_HELP = `The fight (default: a level-1 player's first win):
  --level N          The player's level (1)
  --won, --lost      The result (won, unless a streak says otherwise)
  --win-streak N     Wins in a row, counting this fight
  --lose-streak N    Losses in a row, counting this fight
  --enemy-level N    (1)
  --level-gap N      Or: the enemy's level minus the player's
  --base-xp N        The pay before any bonus (0)
  --rounds N         (1)
  --damage-dealt N   (0)
  --damage-taken N   (0)
  --fact NAME=VALUE  Any fact, the rulebook's own too; may be repeated`;

type Facts = Record<string, number | boolean | string>;

export interface Fight {
  readonly player: Character;
  readonly fightResult: FightResult;
  /** The rulebook's own facts that were given. */
  readonly own: Facts;
  readonly isEnemyGiven: boolean;
}

/** Finds a wrong call before any file is read. Only `--fact` needs the rulebook. */
export function checkFightFlags(flags: Flags): void {
  readFight({ ...flags, fact: [] }, {});
}

export function readFight(flags: Flags, rulebook: Pick<FullRulebook, 'facts'>): Fight {
  if (flags.won && flags.lost) throw new UsageError('Give --won or --lost, not both.');
  const given = readFactFlags(flags, rulebook);
  const own = Object.fromEntries(Object.entries(given).filter(([name]) => !(name in facts)));
  for (const [name, flag] of Object.entries(NUMBER_FLAGS)) {
    const value = readNumber(flags, flag, facts[name as keyof typeof NUMBER_FLAGS].min);
    if (value !== undefined) giveOnce(given, name, value);
  }
  if (flags.won || flags.lost) giveOnce(given, 'won', flags.won === true);
  const [result, streak] = flags.won ? ['win', 'lose-streak'] : ['loss', 'win-streak'];
  if ((flags.won || flags.lost) && readNumber(flags, streak)) {
    throw new UsageError(
      `A ${result} cannot have --${streak} ${readNumber(flags, streak)}: streaks count this fight.`,
    );
  }
  try {
    const [player, fightResult] = fightOf(given);
    return { player, fightResult, own, isEnemyGiven: ENEMY_FACTS.some((name) => name in given) };
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** The `--fact` flags, read and checked as the package reads an example's `given`. */
export function readFactFlags(
  flags: Flags,
  { facts: declared }: Pick<FullRulebook, 'facts'>,
): Facts {
  return readFacts(flags, (name, text) => {
    // A level that any level gap fits.
    const examples = [{ name, given: { level: 1e9, [name]: text }, xp: 0 }];
    const checked = checkRulebook({ version: 1, facts: declared, chain: [], examples });
    return checked.examples?.[0]?.given[name];
  });
}

/** The `--fact` flags. `read` gives one's value, or throws a RulebookError. */
export function readFacts(flags: Flags, read: (name: string, text: unknown) => unknown): Facts {
  const given: Facts = {};
  for (const flag of (flags.fact ?? []) as string[]) {
    const [, name, text] = /^\s*([^=]*?)\s*=(.*)$/s.exec(flag) ?? [];
    if (!name) throw new UsageError(`Write --fact NAME=VALUE, such as party=4, not "${flag}".`);
    try {
      giveOnce(given, name, read(name, text) as Facts[string]);
    } catch (error) {
      if (!(error instanceof RulebookError)) throw error;
      throw new UsageError(`--fact ${name}: ${error.problems[0]?.message}`);
    }
  }
  return given;
}

function giveOnce(given: Facts, name: string, value: Facts[string]): void {
  if (name in given) throw new UsageError(`The fact ${name} is given twice.`);
  given[name] = value;
}

/** The fight in words, and what a reader might take it for and be wrong. */
export function fightLines(fight: Fight, { rulebook, chain }: Loaded): string[] {
  const { level } = fight.player;
  return [
    describeFight(fight),
    readsAny(chain, ENEMY_FACTS) &&
      level > 1 &&
      !fight.isEnemyGiven &&
      `Note: no enemy level was given, so it is 1 and levelGap is ${1 - level}. For an equal enemy, add --level-gap 0.`,
    chain.handlers.length === 0 &&
      `Note: no link is on, so a fight pays its base XP.${rulebook.stats ? ` For stats and buffs, run: xp-chain stats FILE` : ''}`,
  ].filter((line) => line !== false);
}

function describeFight({ player, fightResult: fight, own }: Fight): string {
  return (
    `Level ${player.level} ${fight.won ? 'beats' : 'loses to'} level ${fight.enemyLevel}: ` +
    `${fight.won ? `win streak ${fight.winStreak}` : `losing streak ${fight.loseStreak}`}, ` +
    `base XP ${fight.baseXp}, rounds ${fight.rounds}, ` +
    `damage dealt ${fight.damageDealt}, taken ${fight.damageTaken}` +
    Object.entries(own)
      .map(([name, value]) => `, ${name} ${value}`)
      .join('')
  );
}
