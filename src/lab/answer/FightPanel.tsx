import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useStore } from '../draft/use-store.js';
import { LinkButton } from '../parts/Button.js';
import { Choice } from '../parts/fields/Choice.js';
import type { Draft } from '../draft/draft.js';
import { factsOf, withFact } from '../draft/fight.js';
import { FactInput } from '../parts/fields/FactInput.js';
import type { Facts } from '../facts.js';
import { factsInUse, factsOfPanel } from './fight-facts.js';
import './fight.css';

export function FightPanel({ draft }: { draft: Draft }): JSX.Element {
  const { change } = useStore();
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
        <LinkButton aria-expanded={showAll} onClick={() => setShowAll(!showAll)}>
          {showAll ? 'Fewer facts' : 'All facts'}
        </LinkButton>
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
              onChange={(value) => change({ fight: withFact(fight, fact.name, value) })}
            />
          ))}
      </div>
    </section>
  );
}
