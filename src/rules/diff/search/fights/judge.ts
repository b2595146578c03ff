import { Budget, spend } from '../../../budget.js';
import {
  ENEMY_FACTS,
  fightOf,
  tiedTo,
  withEnemyAs,
  withFact,
  without,
  type FactValue,
  type Given,
} from '../../../data/fight.js';
import { ALLOWED, PRICE } from '../../../prices.js';
import type { Version } from '../../files/parts.js';
import {
  causesOf,
  type Cases,
  type Difference,
  type Finding,
  type Move,
} from '../../rows/finding.js';
import { Space, valueIn } from '../space.js';
import { differenceOf, Payer, type Pay } from './pay.js';
import { Sides } from './sides.js';

const PLAYS = 16;
const ENOUGH_FINDINGS = 20;
const MOST_CHOICES = 8;

/** Compares fights under two files, each fight only once. */
export class Judge implements Cases<Given> {
  readonly allowed = ALLOWED.diffFights;
  tried = 0;
  readonly findings: Finding<Given>[] = [];
  readonly payer: Payer;
  readonly #verdicts = new Map<string, Finding<Given> | undefined>();

  constructor(
    private readonly sides: Sides,
    /** Each edit's variant, beside the new file. */
    private readonly variants: ReadonlyMap<number, Sides>,
    private readonly space: Space,
    readonly budget: Budget,
  ) {
    this.payer = new Payer(budget, ALLOWED.diffFights.oneFight, PLAYS);
  }

  compare(given: Given): Finding<Given> | undefined {
    const key = JSON.stringify(given, Object.keys(given).sort());
    if (!this.#verdicts.has(key) && this.#canHappen(given)) {
      const finding = this.budget.tryRun(() => this.#findingOf(given));
      this.#verdicts.set(key, finding);
      if (finding) this.findings.push(finding);
    }
    return this.#verdicts.get(key);
  }

  /** For the search. Where fights are costly, it passes over those that only well-known edits reach. */
  explore(given: Given): void {
    const isKnown = (edit: number): boolean =>
      this.findings.filter(({ causes }) => causes.has(edit)).length >= ENOUGH_FINDINGS;
    const mayTell = ([edit, sides]: [number, Sides]): boolean =>
      !isKnown(edit) && sides.mayDiffer(fightOf(given));
    if (!this.payer.refusal || this.variants.size === 0 || [...this.variants].some(mayTell))
      this.compare(given);
  }

  isInRange(given: Given): boolean {
    return this.space.isInRange(given);
  }

  moves(): Move<Given>[] {
    const { space } = this;
    const along = (name: string, from: Given): Given[] =>
      space.valuesOf(name).map((value) => withFact(from, name, value));
    return space.names.map((name) => (from) => {
      if (name !== 'level' || !ENEMY_FACTS.some((it) => it in from)) return along(name, from);
      const [gap, enemy] = [withEnemyAs(from, 'levelGap'), withEnemyAs(from, 'enemyLevel')];
      return [...along(name, gap), ...along(name, enemy)];
    });
  }

  simplifications(at: Given): Move<Given>[] {
    const { space } = this;
    const enemy = space.names.includes('enemyLevel') ? 'enemyLevel' : 'levelGap';
    const names = Object.keys(at).filter((name) => name !== 'baseXp');
    const round: (name: string) => Move<Given> = (name) => (from) =>
      name in from
        ? space.plainerThan(name, from[name] as FactValue).map((it) => withFact(from, name, it))
        : [];
    return [
      (from): Given[] => this.#withPlainerBaseXp(from),
      ...names.map((name) => (from: Given) => (name in from ? fightsWithout(from, name) : [])),
      (from): Given[] => (ENEMY_FACTS.some((it) => it in from) ? [withEnemyAs(from, enemy)] : []),
      ...names.map(round),
    ];
  }

  /** The facts that a fight leaves out, though its change is gone with a number nearby or any other choice. */
  defaultsThatMatter({ at, kind, causes }: Finding<Given>): Given {
    const { space } = this;
    const isGoneIn = (given: Given): boolean => {
      const other = this.compare(given);
      return (
        other?.kind !== kind &&
        ![...causes.keys()].some((it) => other?.causes.get(it)?.kind === kind)
      );
    };
    const found: Record<string, FactValue> = {};
    for (const name of new Set(this.sides.suspects.flatMap(({ facts }) => facts))) {
      const value = valueIn(at, name, space.declared(name)[0]);
      const isLeftOut = tiedTo(name).every((tied) => !(tied in at) && !(tied in found));
      if (value === undefined || !isLeftOut || space.hasTwoDefaults(name)) continue;
      const isNumber = typeof value === 'number';
      const nearby = isNumber
        ? [value + 1, value - 1]
        : space.valuesOf(name).slice(0, MOST_CHOICES);
      const others = nearby.filter((each) => each !== value && space.allows(name, each));
      const gone = others.filter((each) => isGoneIn(withFact(at, name, each)));
      // A level alone says nothing of the gap that it makes to an enemy of level 1.
      const isImplied = ENEMY_FACTS.includes(name) && 'level' in at;
      if (isImplied || gone.length >= (isNumber ? 1 : Math.max(others.length, 1)))
        found[name] = value;
    }
    if (!('baseXp' in at) && this.#needsBaseXp(at)) found.baseXp = 0;
    return this.budget.isSpent ? {} : found;
  }

  /** "+25 XP" needs no base XP, but "+25%" does, and so does a file whose own fights have one. */
  #needsBaseXp(given: Given): boolean {
    const [a, b] = [undefined, this.space.usual.baseXp].map((it) =>
      this.compare(withFact(given, 'baseXp', it)),
    );
    const hasBaseXp = this.sides.both.some(({ version }) => givesBaseXp(version));
    return !a || a.amount !== b?.amount || (hasBaseXp && a.before !== b.before);
  }

  #withPlainerBaseXp(from: Given): Given[] {
    const { baseXp = 0 } = from;
    const plainer =
      baseXp === 0
        ? [this.space.usual.baseXp, undefined]
        : this.space.plainerThan('baseXp', baseXp);
    const values = this.#needsBaseXp(from) ? plainer : [undefined, ...plainer];
    return values.map((value) => withFact(from, 'baseXp', value));
  }

  /** A gap far below the player raises the level, perhaps above the cap. */
  #canHappen({ level, rounds }: Given): boolean {
    const isAbove = level !== undefined && !this.space.allows('level', level);
    return !(isAbove && this.space.names.includes('level')) && rounds !== 0;
  }

  #findingOf(at: Given): Finding<Given> | undefined {
    const fight = fightOf(at);
    spend(PRICE.diffFights.comparison);
    const differenceIn = ({ chains }: Sides): Difference | undefined =>
      differenceOf(...(this.payer.pays(chains, at) as [Pay, Pay]));
    const difference = this.sides.mayDiffer(fight) && differenceIn(this.sides);
    this.tried += 1;
    if (!difference) return undefined;
    const active = [...this.variants].filter(([, sides]) => sides.mayDiffer(fight));
    const causes = causesOf(active, (sides) =>
      active.length > 1 ? differenceIn(sides) : difference,
    );
    // What is paid without a base XP is a number that the files mention, such as a boss's 500.
    const { before, amount, kind } = difference;
    const most = Math.round(before + (kind === 'gain' ? amount : 0));
    const isLarge = most > Number(this.space.usual.baseXp) && this.isInRange(at);
    if (!at.baseXp && isLarge) this.space.mention({ baseXp: Number(most.toPrecision(1)) });
    return { ...difference, at, causes, grain: 1, isSampled: this.payer.refusal !== undefined };
  }
}

function givesBaseXp({ rulebook: { typicalFight, examples = [] } }: Version): boolean {
  return !!typicalFight?.baseXp || examples.some(({ given }) => given.baseXp);
}

function fightsWithout(given: Given, name: string): Given[] {
  if (name === 'loseStreak') return [without(given, [name]), withFact(given, 'won', false)];
  // Without its enemy, a high level would face one of level 1.
  if (ENEMY_FACTS.includes(name) && 'level' in given) return [];
  if (name !== 'level' || !ENEMY_FACTS.some((it) => it in given)) return [without(given, [name])];
  const enemies = [
    without(given, ENEMY_FACTS),
    withEnemyAs(given, 'levelGap'),
    withEnemyAs(given, 'enemyLevel'),
  ];
  return enemies.map((each) => withFact(each, 'level', undefined));
}
