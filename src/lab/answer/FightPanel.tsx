import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Choice } from '../Choice.js';
import type { Draft } from '../draft/draft.js';
import { factsOf, withFact } from '../draft/fight.js';
import type { Change } from '../draft/store.js';
import { FactInput } from '../FactInput.js';
import type { Facts } from '../facts.js';
import { factsInUse, factsOfPanel } from './fight-facts.js';
import './fight.css';

export function FightPanel({ draft, change }: { draft: Draft; change: Change }): JSX.Element {
  const { fight, rulebook, baseline } = draft;
  const [showAll, setShowAll] = useState(false);
  const inUse = useMemo(() => factsInUse(rulebook, baseline), [rulebook, baseline]);
  const isShown = ({ name }: { name: string }): boolean => showAll || inUse.has(name);
  const values: Facts = {
    ...factsOf(fight, baseline),
    ...factsOf(fight, rulebook),
    levelGap: fight.levelGap,
  };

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
        {isShown({ name: 'won' }) && (
          <Choice
            label="Result"
            value={fight.won}
            options={[
              [true, 'Won'],
              [false, 'Lost'],
            ]}
            onChange={(won) => change({ fight: withFact(fight, 'won', won) })}
          />
        )}
        {factsOfPanel(fight, rulebook, baseline)
          .filter(isShown)
          .map((fact) => (
            <FactInput
              key={fact.name}
              fact={fact}
              value={values[fact.name] ?? 0}
              onChange={(value) =>
                change(
                  { fight: withFact(fight, fact.name, value) },
                  typeof value === 'number' ? `fight.${fact.name}` : undefined,
                )
              }
            />
          ))}
      </div>
    </section>
  );
}
