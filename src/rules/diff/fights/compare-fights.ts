import type { RulebookOptions } from '../../rulebook/link-type.js';
import type { FightChange, FightFailure, RulebookDiff } from '../result.js';
import type { Version } from '../version.js';
import { Chance } from './chance.js';
import { defaultsThatMatter, type Compare } from './cut-down.js';
import { errorOf, Judge, meanOf, type Finding } from './judge.js';
import { everyKindOfFight } from './proof.js';
import { Search } from './search.js';
import { seedsOf } from './seeds.js';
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

/** Some seconds of work, in steps of a formula. */
const MOST_STEPS = 30_000_000;
/** The search may cost as much as this many plain fights, or more if each threshold needs it. */
const PLAIN_FIGHTS = 30_000;
const TURNS_A_THRESHOLD = 6;

/** Who wins and who loses: by proof where the kinds of fight are few, and else by search. */
export function compareFights(
  before: Version,
  after: Version,
  options: RulebookOptions,
  onProgress: (share: number) => void,
): Fights {
  const sides = new Sides(before, after, options);
  if (sides.areSame) return SAME;
  const [old, now] = sides.both;
  const [space, chance, judge] = [sides.space(), new Chance(), new Judge(old.chain, now.chain)];
  const probes = sides.both.map(({ tracer }) => tracer.probes);
  const spent = (): number => probes.reduce((sum, { steps }) => sum + steps, judge.steps);
  const start = spent();
  const share = (): number => (spent() - start) / MOST_STEPS;

  const kinds = sides.haveOwnLinks ? undefined : everyKindOfFight(space, probes);
  const isWhole = kinds?.every((given) => {
    judge.compare(given);
    onProgress(share());
    return share() < 0.4 && !judge.refusal;
  });
  if (!isWhole) {
    const search = new Search(space, chance, sides, (given) => judge.compare(given));
    for (const given of seedsOf([before, after], space, chance.dice, options)) {
      for (const [name, value] of Object.entries(given)) space.expect(name, value);
      for (const { tracer } of sides.both)
        if (search.size === 0 || share() < 0.5) search.follow(given, tracer);
    }
    const plain =
      (PLAIN_FIGHTS * 8 * (old.tracer.rules.length + now.tracer.rules.length)) / 2 / MOST_STEPS;
    const limit = share() + plain;
    for (let turn = 0; share() < 0.9 && search.size > 0; turn++) {
      const done = Math.min(share() / limit, turn / (TURNS_A_THRESHOLD * search.size));
      if (done >= 1) break;
      onProgress(Math.max(done, share()));
      search.step();
    }
  }

  const findings = [...judge.findings];
  const compare: Compare = (given) => (share() < 1.2 ? judge.compare(given) : undefined);
  const shown = (kind: Finding['kind']): Finding[] =>
    witnesses(
      findings.filter((finding) => finding.kind === kind),
      compare,
      space,
    );
  const changeOf = (finding: Finding): FightChange => {
    const defaults = defaultsThatMatter(finding, sides.factsAtEdits, compare, space);
    const change = {
      given: finding.given,
      before: meanOf(finding.before),
      after: meanOf(finding.after),
    };
    return Object.keys(defaults).length > 0 && share() < 1.2 ? { ...change, defaults } : change;
  };
  const winners = shown('winner').map(changeOf);
  const losers = shown('loser').map(changeOf);
  const reshaped = shown('reshaped').map(changeOf);
  const failures = [...shown('after fails'), ...shown('before fails')].map(failureOf);
  const notes = judge.refusal ? [`Some fights could not be compared. ${judge.refusal}`] : [];
  return {
    tried: judge.tried,
    exhaustive: isWhole === true,
    winners,
    losers,
    reshaped,
    failures,
    notes,
  };
}

function failureOf({ given, before, after }: Finding): FightFailure {
  const error = errorOf(after);
  return error === undefined
    ? { given, fails: 'before', error: errorOf(before) as string }
    : { given, fails: 'after', error };
}
