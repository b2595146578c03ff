import type { JSX } from 'preact';
import type { Rulebook } from '../../../rules/index.js';
import type { Draft } from '../../draft/draft.js';
import { tellingFacts } from '../../draft/telling-facts.js';
import { Button } from '../../parts/Button.js';

interface Props {
  draft: Draft;
  onAdd: (parts: Partial<Rulebook>) => void;
}

const FIRST_CURVE = { maxLevel: 30, toNext: '100 * level' };

/** A career keeps the level and the streaks itself, and the enemy keeps up with the level. */
function typicalFightOf({ fight, rulebook }: Draft): Rulebook['typicalFight'] {
  const kept = ['level', 'winStreak', 'loseStreak', 'enemyLevel'];
  const facts = Object.entries(tellingFacts(fight, rulebook));
  const gap = fight.levelGap;
  return {
    enemyLevel: gap < 0 ? `max(1, level - ${-gap})` : gap > 0 ? `level + ${gap}` : 'level',
    ...Object.fromEntries(facts.filter(([name]) => !kept.includes(name))),
  };
}

/** What a rulebook lacks for a career, and a way to start on each. */
export function LevelNeeds({ draft, onAdd }: Props): JSX.Element {
  const { rulebook } = draft;
  return (
    <>
      <p>How many fights does each level take? To say, these rules still need:</p>
      <ul class="level-needs">
        {!rulebook.levels && (
          <li class="row">
            <p class="grow">
              <b>A level curve:</b> the XP from each level to the next, such as{' '}
              <code>{FIRST_CURVE.toNext}</code>. Or paste your own below.
            </p>
            <Button class="primary" onClick={() => onAdd({ curve: FIRST_CURVE })}>
              Start from that curve
            </Button>
          </li>
        )}
        {!rulebook.typicalFight && (
          <li class="row">
            <p class="grow">
              <b>A typical fight:</b> what a player meets as they level. Each fact is a value or a
              formula, such as <code>20 * level</code> for the base XP.
            </p>
            <Button class="primary" onClick={() => onAdd({ typicalFight: typicalFightOf(draft) })}>
              Start from this fight
            </Button>
          </li>
        )}
      </ul>
    </>
  );
}
