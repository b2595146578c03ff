import {
  createCharacter,
  createFightResult,
  type Character,
  type FightResult,
} from '../rules/index.js';
import { UsageError, type Command, type Flags } from './command.js';

const NUMBER_FLAGS = {
  level: 'level',
  winStreak: 'win-streak',
  loseStreak: 'lose-streak',
  enemyLevel: 'enemy-level',
  baseXp: 'base-xp',
  rounds: 'rounds',
  damageDealt: 'damage-dealt',
  damageTaken: 'damage-taken',
};

export const FIGHT_FLAGS: Command['flags'] = {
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
  --base-xp N        The pay before any bonus (0)
  --rounds N         (1)
  --damage-dealt N   (0)
  --damage-taken N   (0)`;

export interface Fight {
  readonly player: Character;
  readonly fightResult: FightResult;
}

export function readFight(flags: Flags): Fight {
  if (flags.won && flags.lost) throw new UsageError('Give --won or --lost, not both.');
  const { level, ...numbers } = Object.fromEntries(
    Object.entries(NUMBER_FLAGS).map(([name, flag]) => [name, readNumber(flags, flag)]),
  );
  const won = flags.won ? true : flags.lost ? false : undefined;
  try {
    return {
      player: createCharacter({ level }),
      fightResult: createFightResult({ ...numbers, won }),
    };
  } catch (error) {
    const inFlags = Object.entries(NUMBER_FLAGS).reduce(
      (message, [name, flag]) => message.replace(new RegExp(`(?<!-)\\b${name}\\b`), `--${flag}`),
      (error as Error).message,
    );
    throw new UsageError(inFlags);
  }
}

function readNumber(flags: Flags, flag: string): number | undefined {
  const text = flags[flag] as string | undefined;
  if (text === undefined) return undefined;
  if (/^-?\d+$/.test(text)) return Number(text);
  throw new UsageError(`--${flag} must be a whole number, not "${text}".`);
}

export function describeFight({ player, fightResult: fight }: Fight): string {
  return (
    `Level ${player.level} ${fight.won ? 'beats' : 'loses to'} level ${fight.enemyLevel}: ` +
    `${fight.won ? `win streak ${fight.winStreak}` : `losing streak ${fight.loseStreak}`}, ` +
    `base XP ${fight.baseXp}, rounds ${fight.rounds}, ` +
    `damage dealt ${fight.damageDealt}, taken ${fight.damageTaken}`
  );
}
