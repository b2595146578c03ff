import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { facts } from '../../rules/index.js';
import { Choice } from '../Choice.js';
import type { Draft } from '../draft/draft.js';
import { MAX_FACT, type Fight } from '../draft/fight.js';
import type { Change } from '../draft/store.js';
import { factsNamed } from '../links.js';
import { WholeField } from '../WholeField.js';
import './fight.css';

const OTHER_FACTS = ['levelGap', 'rounds', 'damageDealt', 'damageTaken', 'baseXp'] as const;

export function FightPanel({ draft, change }: { draft: Draft; change: Change }): JSX.Element {
  const { fight, rulebook, baseline } = draft;
  const [showAll, setShowAll] = useState(false);
  const named = useMemo(
    () => new Set(factsNamed([...rulebook.chain, ...baseline.chain])),
    [rulebook, baseline],
  );

  function set(name: keyof Fight, value: number | boolean): void {
    const next = { ...fight, [name]: value };
    // No enemy is below level 1.
    next.levelGap = Math.max(next.levelGap, 1 - next.level);
    change({ fight: next }, name === 'won' ? undefined : name);
  }

  const field = (name: Exclude<keyof Fight, 'won' | 'own'>, label: string, min: number): JSX.Element => (
    <WholeField
      key={name}
      label={label}
      value={fight[name]}
      min={min}
      max={MAX_FACT}
      onChange={(value) => set(name, value)}
    />
  );

  return (
    <section class="panel fight" aria-labelledby="lab-fight">
      <div class="fight-title">
        <h2 id="lab-fight">The fight</h2>
        <button
          type="button"
          class="link-button"
          aria-expanded={showAll}
          onClick={() => setShowAll(!showAll)}
        >
          {showAll ? 'Fewer facts' : 'All facts'}
        </button>
      </div>
      <div class="fight-facts">
        <Choice
          label="Result"
          value={fight.won}
          options={[
            [true, 'Won'],
            [false, 'Lost'],
          ]}
          onChange={(won) => set('won', won)}
        />
        {field('level', facts.level.label, 1)}
        {field('streak', facts[fight.won ? 'winStreak' : 'loseStreak'].label, 1)}
        {OTHER_FACTS.filter((name) => showAll || named.has(name)).map((name) =>
          field(
            name,
            name === 'baseXp' ? 'Base XP' : facts[name].label,
            name === 'levelGap' ? 1 - fight.level : 0,
          ),
        )}
      </div>
    </section>
  );
}
