import { Budget } from '../../../budget.js';
import { withLevelIfTied, type Given } from '../../../data/fight.js';
import { numberOf } from '../../../formula/real.js';
import { ALLOWED } from '../../../prices.js';
import { chainOf } from '../../../rulebook/using/build.js';
import { variantsOf, type Files } from '../../edits/variants.js';
import { editedNames } from '../../files/edited-names.js';
import type { Version } from '../../files/parts.js';
import type { RulebookDiff } from '../../result.js';
import { mayClimb, type Finding } from '../../rows/finding.js';
import { pickRows } from '../../rows/pick-rows.js';
import { cutsOf, type Cuts } from '../cuts.js';
import { Random } from '../random.js';
import { Space } from '../space.js';
import { Judge } from './judge.js';
import { differenceOf, exactMeanOf, Payer } from './pay.js';
import { everyKindOfFight } from './proof.js';
import { Search } from './search.js';
import { ownFightsOf, plainFights, randomFights } from './seeds.js';
import { Sides } from './sides.js';
import { Tracer } from './tracer.js';

type Lists = Pick<RulebookDiff, 'winners' | 'losers' | 'reshaped' | 'failures'>;
type Fights = Lists & Pick<RulebookDiff, 'tried' | 'exhaustive' | 'ranges' | 'notes'>;

const TOO_MUCH = 'They take too much work.';
const USUAL_BASE_XP = 100;
const PLAYS_OF_A_ROW = 1000;

const TURNS = { aThreshold: 8, least: 200, most: 3000 };
/** While some edit has not been seen to matter, the search goes on for this many times as long. */
const PERSISTENCE = 4;

/** Who wins and who loses: by proof where the kinds of fight are few, and else by search. */
export function compareFights(files: Files, onProgress: (share: number) => void): Fights {
  const { versions, edited, options } = files;
  const tracerOf = (version: Version): Tracer =>
    new Tracer(version, chainOf(version, options), edited);
  const [old, now] = [tracerOf(versions[0]), tracerOf(versions[1])];
  const sides = new Sides([old, now], edited);
  if (sides.suspects.length === 0) {
    return { tried: 0, exhaustive: true, ...noRows(), ranges: [], notes: [] };
  }
  const { byEdit, isCut } = variantsOf(files, ['chain', 'mode']);
  const variants = new Map<number, Sides>();
  for (const [edit, version] of byEdit) {
    const isOld = version === old.version;
    const pair = isOld
      ? sides
      : new Sides([tracerOf(version), now], editedNames(version, now.version));
    if (pair.suspects.length > 0) variants.set(edit, pair);
  }

  const allowed = ALLOWED.diffFights;
  const budget = new Budget(allowed.all, TOO_MUCH);
  const cuts = budget.run(() =>
    cutsOf(sides.both.map(({ rules }) => rules.map(({ term }) => term))),
  );
  const space = spaceOf(sides, cuts, files);
  const seeds = budget.tryRun(() => ownFightsOf(versions, space)) ?? [];
  for (const given of seeds) space.mention(given);
  const bases = seeds.flatMap(({ baseXp }) => (baseXp ? Number(baseXp) : [])).sort((a, b) => a - b);
  const middle =
    versions.some(({ rulebook }) => rulebook.typicalFight?.baseXp) && bases[bases.length >> 1];
  if (middle) space.usual.baseXp = Number(middle.toPrecision(1));
  const judge = new Judge(sides, variants, space, budget);

  const hasOwnLinks = [...old.rules, ...now.rules].some(({ link }) => link.isOwn);
  const kinds = hasOwnLinks ? undefined : everyKindOfFight(space, cuts);
  judge.payer.exactWork = Math.max(
    allowed.oneFight,
    allowed.proof / 2 / (kinds?.length ?? Infinity),
  );
  const isProved = !!kinds?.every((given) => {
    judge.compare(given);
    onProgress(budget.spent / allowed.all);
    return budget.spent < allowed.proof && !judge.payer.refusal;
  });
  if (!isProved) {
    const random = new Random();
    const search = new Search(space, random, judge);
    budget.tryRun(() => {
      for (const given of [...plainFights(space), ...seeds]) {
        if (search.size > 0 && budget.spent > allowed.search / 2) break;
        for (const tracer of sides.both) search.follow(given, tracer);
      }
    });
    const unseen = new Set(variants.keys());
    for (let turn = 0, done = 0, known = 0; done < 1; turn++) {
      budget.tryRun(() => search.step());
      for (const { causes } of judge.findings.slice(known))
        causes.forEach((_, it) => unseen.delete(it));
      known = judge.findings.length;
      const turns = Math.min(Math.max(TURNS.aThreshold * search.size, TURNS.least), TURNS.most);
      const [share, work] = [turn / turns, budget.spent / allowed.search];
      done = Math.max(share, work) / (unseen.size > 0 || known === 0 ? PERSISTENCE : 1);
      onProgress(Math.min(done, 1) / 2);
    }
    for (const given of randomFights(space, random))
      if (budget.spent < allowed.laterClimbs) judge.explore(given);
  }
  const rows = rowsOf(pickRows(judge), judge, sides, files);
  const { refusal } = judge.payer;
  const notes = [
    !mayClimb(judge) && `Some fights could not be compared. ${TOO_MUCH}`,
    refusal &&
      'Exact odds cost too much here, so most fights were played, which can miss a small change.',
    isCut && 'There are too many edits to give each its own fights.',
  ].filter((note) => typeof note === 'string');
  const exhaustive = isProved && notes.length === 0;
  return { tried: judge.tried, exhaustive, ...rows, ranges: space.openRanges, notes };
}

function spaceOf({ both }: Sides, cuts: Cuts, { versions, edited }: Files): Space {
  const facts = both.flatMap(({ rules }) => rules.flatMap((rule) => rule.facts));
  const declarations = withLevelIfTied([...facts, 'baseXp']).map((name) => {
    const all = both.map((side) => side.declared(name));
    return [name, edited.has(name) ? all : all.slice(1)] as const;
  });
  const space = new Space(new Map(declarations), versions, { baseXp: USUAL_BASE_XP });
  for (const [name, all] of cuts.at)
    for (const cut of all) space.mention({ [name]: numberOf(cut) });
  return space;
}

function noRows(): { [List in keyof Lists]: Lists[List][number][] } {
  return { winners: [], losers: [], reshaped: [], failures: [] };
}

/** The few fights that are shown can afford exact odds, or many plays. Those decide their list. */
function rowsOf(found: Finding<Given>[], judge: Judge, { chains }: Sides, { edits }: Files): Lists {
  const rows = noRows();
  const factsIn = ({ at }: Finding<Given>): number => Object.keys(at).length;
  const budget = new Budget(ALLOWED.diffFights.all, TOO_MUCH);
  for (const finding of found.sort((a, b) => b.amount - a.amount || factsIn(a) - factsIn(b))) {
    const given = finding.at;
    const payer = new Payer(budget, ALLOWED.diffFights.oneRow, PLAYS_OF_A_ROW);
    const [before, after] = budget.tryRun(() => payer.pays(chains, given)) ?? [];
    const kind = before && after && differenceOf(before, after)?.kind;
    if (!kind || (kind === 'reshaped' && payer.refusal)) continue;
    const error = after.error ?? before.error;
    if (error !== undefined) {
      rows.failures.push({ given, fails: after.error ? 'after' : 'before', error });
      continue;
    }
    const list = rows[kind === 'reshaped' ? kind : kind === 'gain' ? 'winners' : 'losers'];
    // A few plays misjudged it, so it is no extreme.
    if (kind !== finding.kind && list.length > 0) continue;
    const defaults = judge.defaultsThatMatter(finding);
    list.push({
      ...{ given, before: exactMeanOf(before), after: exactMeanOf(after) },
      ...(Object.keys(defaults).length > 0 && { defaults }),
      ...(edits.length > 1 && { edits: [...finding.causes.keys()] }),
      ...(payer.refusal && { sampled: true }),
    });
  }
  return rows;
}
