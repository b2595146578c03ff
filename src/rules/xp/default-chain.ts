import { XpBonusChain } from './chain.js';
import { CasinoHandler } from './handlers/casino.js';
import { LevelHandler } from './handlers/level.js';
import { WinStreakHandler } from './handlers/win-streak.js';

/** The classic chain: `level`, `win-streak`, `casino`, where the first award wins. */
export function defaultChain(): XpBonusChain {
  return new XpBonusChain([new LevelHandler(), new WinStreakHandler(), new CasinoHandler()]);
}
