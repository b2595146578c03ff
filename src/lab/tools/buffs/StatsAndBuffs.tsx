import type { JSX } from 'preact';
import type { Rulebook } from '../../../rules/index.js';
import { poolsOf, type Buff, type Stat } from '../../../rules/internal.js';
import { NamedList } from '../../parts/NamedList.js';
import { BuffForm } from './BuffForm.js';
import { buffsFollowing } from '../../draft/rename/pools.js';
import { effectsOf, possibleEffects } from './form-texts.js';
import { StatForm } from './StatForm.js';

function statInBrief(stat: Stat): string {
  return stat.derived === undefined ? poolsOf(stat).join(', ') : `from ${stat.derived}`;
}

function buffInBrief(buff: Buff): string {
  const effects = effectsOf(buff).map(({ stat, pool, amount }) => `${stat}: ${pool} ${amount}`);
  return [...effects, buff.turns && `lasts ${buff.turns}`, buff.slot].filter(Boolean).join(' · ');
}

/** The rulebook's stats and buffs, each with its form. */
export function StatsAndBuffs({ rulebook }: { rulebook: Rulebook }): JSX.Element {
  const [first] = possibleEffects(rulebook);
  return (
    <div class="stack buff-rules">
      <section class="stack" aria-label="The stats">
        <h3>The stats</h3>
        <NamedList
          rulebook={rulebook}
          complete={(sections) => buffsFollowing(sections, rulebook)}
          section="stats"
          noun="stat"
          fresh={{}}
          noteOf={statInBrief}
          Fields={StatForm}
        />
      </section>
      {(first ?? rulebook.buffs) && (
        <section class="stack" aria-label="The buffs">
          <h3>The buffs</h3>
          <NamedList
            rulebook={rulebook}
            section="buffs"
            noun="buff"
            fresh={{ stats: first ? { [first.stat]: { [first.pool]: Number(first.amount) } } : {} }}
            noteOf={buffInBrief}
            Fields={BuffForm}
          />
        </section>
      )}
    </div>
  );
}
