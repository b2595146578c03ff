import { Budget } from '../../budget.js';
import { ALLOWED } from '../../prices.js';
import type { RulebookOptions } from '../../rulebook/link-type.js';
import type { EditedNames } from '../edited-names.js';
import type { Version } from '../parts.js';
import type { FightChange, FightFailure, RulebookDiff } from '../result.js';
import { cutsOf } from '../search/cuts.js';
import { Random } from '../search/random.js';
import type { Space } from '../search/space.js';
import { errorOf, Judge, meanOf, type Finding } from './judge.js';
import { everyKindOfFight } from './proof.js';
import { Search } from './search.js';
import { seedsOf } from './seeds.js';
import { defaultsThatMatter, type Compare } from './shrink.js';
import { Sides } from './sides.js';
import { witnesses } from './witnesses.js';

type Fights = Omit<RulebookDiff, 'edits' | 'levels' | 'examples' | 'stats'>;

const SAME: Fights = {
  tried: 0,
  exhaustive: true,
  winners: [],
  losers: [],
  reshaped: [],
  failures: [],
  notes: [],
};

const TOO_MUCH = 'They take too much work.';

const TURNS = { aThreshold: 8, least: 200, most: 3000 };
/** Before it says that it found nothing, the search goes on for this many times as long. */
const PERSISTENCE = 4;

/** Who wins and who loses: by proof where the kinds of fight are few, and else by search. */
export function compareFights(
  before: Version,
  after: Version,
  edited: EditedNames,
  options: RulebookOptions,
  onProgress: (share: number) => void,
): Fights {
  const sides = new Sides(before, after, edited, options);
  if (sides.areSame) return SAME;
  const [old, now] = sides.both;
  const allowed = ALLOWED.diffFights;
  const budget = new Budget(allowed.all, TOO_MUCH);
  const terms = sides.both.map(({ rules }) => rules.map(({ term }) => term));
  const cuts = budget.run(() => cutsOf(terms));
  const [space, judge] = [sides.space(cuts), new Judge([old.chain, now.chain], budget)];

  const hasOwnLinks = sides.rules.some(({ link }) => link.isOwn);
  const kinds = hasOwnLinks ? undefined : everyKindOfFight(space, cuts);
  const exhaustive = !!kinds?.every((given) => {
    judge.compare(given);
    onProgress(budget.spent / allowed.search);
    return budget.spent < allowed.proof && !judge.refusal;
  });
  if (!exhaustive) {
    const random = new Random();
    const search = new Search(space, random, judge);
    budget.tryRun(() => {
      for (const given of seedsOf([before, after], space, random.dice)) {
        for (const [name, value] of Object.entries(given)) space.expect(name, value);
        if (search.size > 0 && budget.spent > allowed.search / 2) continue;
        for (const tracer of sides.both) search.follow(given, tracer);
      }
    });
    for (let turn = 0, done = 0; done < 1; turn++) {
      budget.tryRun(() => search.step());
      const turns = Math.min(Math.max(TURNS.aThreshold * search.size, TURNS.least), TURNS.most);
      const persistence = judge.findings.length > 0 ? 1 : PERSISTENCE;
      done = Math.max(turn / turns / persistence, budget.spent / allowed.search);
      onProgress(done);
    }
  }
  const refusal = judge.refusal ?? (budget.isSpent && TOO_MUCH);
  const notes = refusal ? [`Some fights could not be compared. ${refusal}`] : [];
  const shown = showFindings(judge, space, sides.factsAtEdits, budget);
  return { tried: judge.tried, exhaustive, ...shown, notes };
}

function showFindings(
  judge: Judge,
  space: Space,
  factsAtEdits: ReadonlySet<string>,
  budget: Budget,
): Pick<Fights, 'winners' | 'losers' | 'reshaped' | 'failures'> {
  const findings = [...judge.findings];
  const compare: Compare = (given) => (budget.isSpent ? undefined : judge.compare(given));
  const shown = (kind: Finding['kind']): Finding[] =>
    witnesses(
      findings.filter((finding) => finding.kind === kind),
      compare,
      space,
    );
  const changeOf = (finding: Finding): FightChange => {
    const defaults = defaultsThatMatter(finding, factsAtEdits, compare, space);
    const change = {
      given: finding.given,
      before: meanOf(finding.before),
      after: meanOf(finding.after),
    };
    return Object.keys(defaults).length > 0 && !budget.isSpent ? { ...change, defaults } : change;
  };
  return {
    winners: shown('winner').map(changeOf),
    losers: shown('loser').map(changeOf),
    reshaped: shown('reshaped').map(changeOf),
    failures: [...shown('after fails'), ...shown('before fails')].map(failureOf),
  };
}

function failureOf({ given, before, after }: Finding): FightFailure {
  const error = errorOf(after);
  return error === undefined
    ? { given, fails: 'before', error: errorOf(before) as string }
    : { given, fails: 'after', error };
}
