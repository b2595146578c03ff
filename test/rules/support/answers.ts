import type * as Api from '../../../src/rules/index.js';

/** A rulebook, with the fights and the buffed creatures to ask it about. */
export interface Question {
  name: string;
  rulebook: Api.RulebookDraft;
  fights: Api.FactValues[];
  creatures: { creature: Api.Creature; buffs: string[] }[];
}

/** A failure is recorded by its kind, since a message may be worded anew. */
function attempt(work: () => unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(work()));
  } catch (error) {
    return `throws ${(error as Error).name}`;
  }
}

/** All that stays fixed across releases, as JSON. `xp` is the package, of any release. */
export function answersOf(xp: typeof Api, { name, rulebook, fights, creatures }: Question) {
  const chain = xp.buildChain(rulebook);
  const { levels, typicalFight } = xp.checkRulebook(rulebook);
  const empty = xp.buildModifiers(rulebook);
  return {
    fights: fights.map((facts, index) => {
      const fight = xp.fightOf(facts);
      const dice = () => xp.seededDice(name).fork(index);
      return {
        handle: attempt(() => chain.handle(...fight, dice())),
        explain: attempt(() => chain.explain(...fight, dice())),
        odds: attempt(() => xp.odds(chain, ...fight)),
      };
    }),
    pace: attempt(() => {
      const fight = typicalFight ? xp.typicalFight(rulebook) : () => ({ baseXp: 40 });
      return xp.pace({ chain, levels: levels?.slice(0, 6) ?? [100, 300, 700], fight, runs: 12 });
    }),
    creatures: creatures.map(({ creature, buffs }) => {
      const buffed = buffs.reduce((modifiers, buff) => modifiers.with(buff), empty);
      return {
        handle: attempt(() => buffed.handle(creature).stats),
        explain: attempt(() => buffed.explain(creature).stats),
      };
    }),
  };
}
