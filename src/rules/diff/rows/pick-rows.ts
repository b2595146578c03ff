// A search finds some case that differs. A review needs the cases that show how far each edit goes, so
// for each goal we climb from the best findings, and then shrink the peak to the facts that matter.
import { shareOf, type Cases, type Difference, type Finding } from './finding.js';

/** What a row should show. */
interface Goal {
  readonly kind: Difference['kind'];
  /** Without one, it is the whole change. */
  readonly edit?: number;
  readonly topic?: string | undefined;
  /** It takes the largest percentage, even on a figure so small that it is mostly rounding. */
  readonly isRaw?: boolean;
}

/** Rows that no goal needs are added only up to this many of a kind. */
const ENOUGH_ROWS = 5;
const STARTS = 3;
const MOST_PASSES = 4;
/** So many grains are added to the old figure, so that 1 → 2 ranks below 100 → 150. */
const SMALL = 20;

/**
 * For each direction, a row for each edit at its strongest, and the largest change of all; and,
 * while there is room, each edit in a plain case. They are added to those that are `shown` anyway.
 */
export function pickRows<Case>(cases: Cases<Case>, shown: Finding<Case>[] = []): Finding<Case>[] {
  climbAll(cases);
  const goals = goalsOf(cases.findings);
  const rows = [...shown];
  const spares: [Goal, Finding<Case>][] = [];
  const isNews = (finding: Finding<Case>, goal: Goal): boolean =>
    !rows.some((row) => showsAsMuch(row, finding, goal));
  for (const goal of goals) {
    const [peak] = ranked(cases, goal) as [Finding<Case>];
    if (!isNews(peak, goal)) continue;
    const row = shrink(peak, cases, (other) => showsAsMuch(other, peak, goal, 0.93));
    rows.push(row);
    if (goal.edit !== undefined) spares.push([goal, row]);
  }
  for (const [goal, row] of shown.length > 0 ? [] : spares) {
    // A search starts from plain cases, so the first that it found is among the plainest.
    const first = cases.findings.find((it) => isAsPure(it, row, goal) && cases.isInRange(it.at));
    const plain = shrink(first ?? row, cases, (other) => isAsPure(other, row, goal));
    const isMilder = rows.every(
      (it) => !isAsPure(it, plain, goal) || shareOf(plain) < 0.8 * shareOf(it),
    );
    const hasRoom = rows.filter(({ kind }) => kind === goal.kind).length < ENOUGH_ROWS;
    if (isMilder && hasRoom && !rows.includes(plain)) rows.push(plain);
  }
  return [...new Set(rows)];
}

function goalsOf(findings: readonly Finding<unknown>[]): Goal[] {
  const own = new Map<string, Goal>();
  for (const { kind, causes, topic } of findings) {
    for (const [edit, cause] of causes) {
      if (cause.kind === kind && topic !== null)
        own.set(`${kind} ${edit} ${topic}`, { kind, edit, topic });
    }
  }
  const kinds = [...new Set(findings.map(({ kind }) => kind))];
  return [...own.values(), ...kinds.flatMap((kind) => [{ kind }, { kind, isRaw: true }])];
}

/** 0 if the finding does not serve the goal. An edit is best shown where no other has a part. */
function worthOf(finding: Finding<unknown>, { kind, edit, topic, isRaw }: Goal): number {
  const own = edit === undefined ? finding : finding.causes.get(edit);
  if (finding.kind !== kind || own?.kind !== kind) return 0;
  if (edit !== undefined && finding.topic !== topic) return 0;
  const purity = edit === undefined ? 1 : 1000 ** (1 - finding.causes.size);
  if (finding.amount === 0) return purity;
  // A gain from nothing has no percentage, so it is the largest only where there is no other.
  if (edit === undefined && finding.before <= 0) return Number.MIN_VALUE;
  const whole =
    Math.abs(finding.before) + (isRaw && !finding.isSampled ? 0 : SMALL * finding.grain);
  return (purity * Math.min(own.amount, finding.amount)) / whole;
}

function isAsPure(row: Finding<unknown>, peak: Finding<unknown>, goal: Goal): boolean {
  return worthOf(row, goal) > 0 && (goal.edit === undefined || row.causes.size <= peak.causes.size);
}

function showsAsMuch(
  row: Finding<unknown>,
  peak: Finding<unknown>,
  goal: Goal,
  share = 0.88,
): boolean {
  const isAsSure = peak.before === 0 || worthOf(row, goal) >= 0.5 * worthOf(peak, goal);
  return isAsPure(row, peak, goal) && isAsSure && shareOf(row) >= share * shareOf(peak);
}

/** The best first. One that is out of range serves only where there is no other. */
function ranked<Case>(cases: Cases<Case>, goal: Goal, all = cases.findings): Finding<Case>[] {
  const serving = all.filter((finding) => worthOf(finding, goal) > 0);
  const inRange = serving.filter(({ at }) => cases.isInRange(at));
  return (inRange.length > 0 ? inRange : serving).sort(
    (a, b) => worthOf(b, goal) - worthOf(a, goal),
  );
}

/** A climb may pass a case of the other direction, which is a goal in the next round. */
function climbAll<Case>(cases: Cases<Case>): void {
  const first = cases.findings.length;
  for (let start = 0; start < STARTS; start++) {
    for (const goal of goalsOf(cases.findings)) {
      // Later climbs start from far apart, since the nearest peak may not be the highest.
      const found = ranked(cases, goal, cases.findings.slice(0, first));
      const from = found[Math.floor((start * found.length) / STARTS)] ?? ranked(cases, goal)[0];
      if (from) climb(from, cases, goal, cases.allowed[start === 0 ? 'climb' : 'laterClimbs']);
    }
  }
}

/** Takes the best of each move in turn, until none helps or the budget is spent `upTo` here. */
function climb<Case>(start: Finding<Case>, cases: Cases<Case>, goal: Goal, upTo: number): void {
  let peak = start;
  for (
    let pass = 0, from;
    peak !== from && pass < MOST_PASSES && cases.budget.spent < upTo;
    pass++
  ) {
    from = peak;
    for (const move of cases.moves(from.at)) {
      if (cases.budget.spent > upTo) return;
      const near = move(peak.at).flatMap((at) => cases.compare(at) ?? []);
      peak = ranked(cases, goal, [peak, ...near])[0] ?? peak;
    }
  }
}

/** Takes each simplification that leaves a finding that `isKept`, until there is none. */
export function shrink<Case>(
  finding: Finding<Case>,
  cases: Cases<Case>,
  isKept: (other: Finding<Case>) => boolean,
): Finding<Case> {
  let kept = finding;
  for (let pass = 0, from; kept !== from && pass < 2 * MOST_PASSES; pass++) {
    from = kept;
    for (const simplify of cases.simplifications(from.at)) {
      for (const at of simplify(kept.at)) {
        const other = cases.compare(at);
        if (!other || !isKept(other)) continue;
        kept = other;
        break;
      }
    }
  }
  return kept;
}
