import type { JSX } from 'preact';
import { poolsOf, type Buff, type Stat } from '../../../rules/internal.js';
import type { Change } from '../../draft/store.js';
import { formPropsOf, type FormProps } from '../../setup/form-props.js';
import { NamedList } from '../../setup/NamedList.js';
import { placeProblems } from '../../setup/place-problems.js';
import type { ToolProps } from '../tool-props.js';
import { BuffForm } from './BuffForm.js';
import { buffsFollowing, outfitFollowing } from './follow.js';
import { effectsOf, possibleEffects } from './form-texts.js';
import { StatForm } from './StatForm.js';

function statInBrief(stat: Stat = {}): string {
  return stat.derived === undefined ? poolsOf(stat).join(', ') : `from ${stat.derived}`;
}

function buffInBrief(buff: Buff = { stats: {} }): string {
  const effects = effectsOf(buff).map(({ stat, pool, amount }) => `${stat}: ${pool} ${amount}`);
  return [...effects, buff.turns && `lasts ${buff.turns}`, buff.slot].filter(Boolean).join(' · ');
}

/** The rulebook's stats and buffs, each with its form. */
export function StatsAndBuffs({ draft, change }: Pick<ToolProps, 'draft' | 'change'>): JSX.Element {
  const { rulebook, outfit } = draft;
  const [first] = possibleEffects(rulebook);

  const changeAll: Change = (changes, typing) => {
    const next = outfit && outfitFollowing(outfit, rulebook, changes.rulebook ?? rulebook);
    change({ ...changes, outfit: next }, typing);
  };
  const ofStats = formPropsOf(draft, changeAll, ['stats']);
  const editStats: FormProps['edit'] = (sections, ...rest) => {
    const problems = ofStats.edit(buffsFollowing(sections, rulebook), ...rest);
    const isRemoval =
      Object.keys(sections.stats ?? {}).length < Object.keys(rulebook.stats ?? {}).length;
    // Then a fault in the stats is another stat's, which must be named.
    return isRemoval && problems[0]?.path?.length
      ? placeProblems(problems, [], rulebook)
      : problems;
  };

  return (
    <div class="stack buff-rules">
      <section class="stack" aria-label="The stats">
        <h3>The stats</h3>
        <NamedList
          rulebook={rulebook}
          edit={editStats}
          section="stats"
          noun="stat"
          fresh={{}}
          noteOf={(name) => statInBrief(rulebook.stats?.[name])}
          formOf={(name, save) => <StatForm {...{ rulebook, name, save }} />}
        />
      </section>
      {(first ?? rulebook.buffs) && (
        <section class="stack" aria-label="The buffs">
          <h3>The buffs</h3>
          <NamedList
            {...formPropsOf(draft, changeAll, ['buffs'])}
            section="buffs"
            noun="buff"
            fresh={{ stats: first ? { [first.stat]: { [first.pool]: Number(first.amount) } } : {} }}
            noteOf={(name) => buffInBrief(rulebook.buffs?.[name])}
            formOf={(name, save) => <BuffForm {...{ rulebook, name, save }} />}
          />
        </section>
      )}
    </div>
  );
}
