import type { Rulebook, StatStep } from '../../../rules/index.js';
import {
  DEFAULT_STEPS,
  poolOf,
  poolsOf,
  type Amount,
  type Combine,
  type Buff,
  type Stat,
} from '../../../rules/internal.js';
import { factsIn, namesIn, renameIn } from '../../formula/names.js';

/** A blank is left out, and a number goes into the file as a number. The package checks the rest. */
function fromText(text: string): number | string | undefined {
  if (text.trim() === '') return undefined;
  return /^\s*[-+]?(\d+\.?\d*|\.\d+)(e-\d+)?\s*$/.test(text) ? Number(text) : text;
}

const toText = (value: number | string | undefined): string => String(value ?? '');

/** `[5, 8, max(level, 12)]` is three ranks. A comma inside round brackets belongs to a formula. */
function amountFromText(text: string): Amount {
  const list = /^\s*\[(.*)\]\s*$/s.exec(text)?.[1];
  if (list === undefined) return fromText(text) ?? '';
  const ranks: string[] = [];
  let depth = 0;
  for (const piece of list.split(',')) {
    if (depth > 0) ranks.push(`${ranks.pop()},${piece}`);
    else ranks.push(piece);
    depth += piece.split('(').length - piece.split(')').length;
  }
  return ranks.map((rank) => fromText(rank.trim()) ?? '');
}

const amountText = (amount: Amount): string =>
  typeof amount === 'object' ? `[${amount.join(', ')}]` : String(amount);

export interface StepTexts {
  combine: Combine | 'none';
  pool: string;
  to: string;
  /** What `to` calls the pool, while `pool` is half typed. */
  called?: string;
}

export type StatTexts = Record<
  'name' | 'label' | 'derived' | 'decimals' | 'min' | 'max',
  string
> & {
  steps: StepTexts[];
};

const stepTexts = (step: StatStep): StepTexts => ({
  combine: 'none',
  pool: '',
  ...poolOf(step),
  to: toText(step.to),
});

export function statTexts(name: string, stat: Stat): StatTexts {
  const { label = '', derived, decimals, min, max, steps = DEFAULT_STEPS } = stat;
  return {
    ...{ name, label, derived: toText(derived), decimals: toText(decimals) },
    ...{ min: toText(min), max: toText(max), steps: steps.map(stepTexts) },
  };
}

export function statOf(texts: StatTexts, old: Stat): object {
  const steps = texts.steps.map(({ combine, pool, to }) => ({
    ...(combine !== 'none' && { [combine]: pool.trim() }),
    to: fromText(to) ?? '',
  }));
  const areUsual = JSON.stringify(steps) === JSON.stringify(DEFAULT_STEPS);
  return {
    label: texts.label.trim() ? texts.label : undefined,
    decimals: fromText(texts.decimals),
    min: fromText(texts.min),
    max: fromText(texts.max),
    derived: fromText(texts.derived),
    steps: areUsual && !old.steps ? undefined : steps,
    meta: old.meta,
  };
}

/** The step with another pool. Its formula follows, as soon as the name is one that it can use. */
export function withPool(step: StepTexts, pool: string): StepTexts {
  const { to, called = step.pool.trim() } = step;
  const name = pool.trim();
  const isFree = factsIn(name)[0] === name && !['value', 'base', ...factsIn(to)].includes(name);
  if (!isFree) return { ...step, pool, called };
  const uses = namesIn(to).filter((each) => each.name === called && !each.isCalled);
  return { combine: step.combine, pool, to: renameIn(to, uses, name) };
}

/** An amount that a buff puts into a pool. */
export interface Effect {
  stat: string;
  pool: string;
  amount: string;
}

export type BuffTexts = Record<
  'name' | 'label' | 'slot' | 'turns' | 'maxStacks' | 'stacking' | 'tags' | 'when',
  string
> & { effects: Effect[] };

export const effectsOf = ({ stats }: Buff): Effect[] =>
  Object.entries(stats).flatMap(([stat, pools]) =>
    Object.entries(pools).map(([pool, amount]) => ({ stat, pool, amount: amountText(amount) })),
  );

/** Every pool of every stat, each as an effect to start from. */
export const possibleEffects = ({ stats = {} }: Rulebook): Effect[] =>
  Object.entries(stats).flatMap(([stat, rule]) =>
    poolsOf(rule).map((pool) => ({ stat, pool, amount: '10' })),
  );

export function buffTexts(name: string, buff: Buff): BuffTexts {
  const { label = '', slot = '', stacking = '', when = '', tags = [], turns, maxStacks } = buff;
  return {
    ...{ name, label, slot, stacking, when, tags: tags.join(', ') },
    ...{ turns: toText(turns), maxStacks: toText(maxStacks), effects: effectsOf(buff) },
  };
}

export function buffOf(texts: BuffTexts, old: Buff): object {
  const { label, slot, turns, maxStacks, stacking, when, effects } = texts;
  const amountsOf = (name: string): object =>
    Object.fromEntries(
      effects
        .filter(({ stat }) => stat === name)
        .map(({ pool, amount }) => [pool, amountFromText(amount)]),
    );
  const tags = texts.tags.split(',').flatMap((tag) => tag.trim() || []);
  // A tag in the file may hold a comma.
  const areAsWritten = texts.tags === old.tags?.join(', ');
  return {
    label: label.trim() ? label : undefined,
    when: when.trim() ? when : undefined,
    turns: fromText(turns),
    maxStacks: fromText(maxStacks),
    stacking: stacking || undefined,
    tags: areAsWritten ? old.tags : tags.length > 0 ? tags : undefined,
    slot: slot.trim() || undefined,
    stats: Object.fromEntries(effects.map(({ stat }) => [stat, amountsOf(stat)])),
    meta: old.meta,
  };
}
