import { isRecord, show } from '../checks.js';
import type { FightArgs } from '../data/fight.js';

/** Names the mistake where the analysis `name` was given something else for a chain. */
export function checkChain(name: string, chain: unknown): void {
  if (isRecord(chain) && Array.isArray(chain.handlers)) return;
  throw new TypeError(`${name} needs an XpBonusChain, not ${instead(chain)}`);
}

function instead(value: unknown): string {
  if (Array.isArray(value)) return 'a list. Pass new XpBonusChain(handlers).';
  if (!isRecord(value)) return `${show(value)}.`;
  if ('decide' in value) return 'a handler. Pass XpBonusChain.from(handler).';
  return 'version' in value ? 'a rulebook. Pass buildChain(rulebook).' : 'another object.';
}

/** The same for an analysis of one fight. */
export function checkCall(
  name: string,
  chain: unknown,
  player: unknown,
  fight: unknown,
): FightArgs {
  checkChain(name, chain);
  const takes = `${name} takes a chain, a player and a fight result`;
  if (!isRecord(player) || !isRecord(fight)) {
    const [part, given] = isRecord(player) ? ['fight result', fight] : ['player', player];
    throw new TypeError(
      `${takes}, but the ${part} is ${show(given)}. From facts: ${name}(chain, ...fightOf(facts)).`,
    );
  }
  if ('won' in player && 'level' in fight && !('level' in player)) {
    throw new TypeError(`${takes}, in that order, but the fight result came before the player.`);
  }
  return [player, fight] as unknown as FightArgs;
}
