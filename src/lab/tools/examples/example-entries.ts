import { useMemo } from 'preact/hooks';
import {
  fightOf,
  type BuffExample,
  type Example,
  type ExampleResult,
  type Rulebook,
} from '../../../rules/index.js';
import type { Draft } from '../../draft/draft.js';
import { fightFrom } from '../../draft/fight.js';
import { knownFacts, type Facts } from '../../facts.js';
import { inFull } from '../../parts/numbers.js';
import { buffsInWords, outfitOfExample } from '../../draft/outfit.js';
import { useJob } from '../../work/use-job.js';

/** An example of either kind, as its row shows it. */
export interface Entry {
  section: 'examples' | 'buffExamples';
  index: number;
  name: string;
  /** "74 XP", or "attack 48, speed 280". */
  expects: string;
  /** A function, since only the rows that are drawn need it. */
  given: () => string;
  /** Undefined until it has been run. */
  passed?: boolean;
  error?: string;
  /** What it gets instead, in words and as the change that would expect that. */
  actual?: { words: string; expecting: object };
  /** Its fight, or its creature and buffs. */
  loaded: () => Partial<Draft>;
  /** Only a fight has them. */
  rolls?: readonly number[];
}

const MAX_FACES = 12;

function factsInWords(given: Facts, rulebook: Rulebook): string[] {
  const facts = knownFacts(rulebook);
  return Object.entries(given).map(([name, value]) => {
    const label = facts.find((fact) => fact.name === name)?.label ?? name;
    if (typeof value === 'number') return `${label} ${inFull(value)}`;
    return value === true ? label : `${label}: ${value || 'no'}`;
  });
}

const statsInWords = (stats: Readonly<Record<string, number>>): string =>
  Object.entries(stats)
    .map(([stat, value]) => `${stat} ${inFull(value)}`)
    .join(', ');

type Kind = Omit<Entry, 'index' | 'name' | 'passed' | 'error'>;

function fightEntry(
  { given, rolls = [], xp }: Example,
  [failed]: ExampleResult[],
  rulebook: Rulebook,
): Kind {
  const faces = rolls.slice(0, MAX_FACES).join(', ') + (rolls.length > MAX_FACES ? ', …' : '');
  const actual = failed?.actual ?? undefined;
  return {
    section: 'examples',
    expects: `${inFull(xp)} XP`,
    given: () =>
      [...factsInWords(given, rulebook), ...(faces ? [`Rolls ${faces}`] : [])].join(' · '),
    actual: actual === undefined ? undefined : { words: inFull(actual), expecting: { xp: actual } },
    loaded: () => ({ fight: fightFrom(...fightOf(given), rulebook) }),
    rolls,
  };
}

function buffEntry(example: BuffExample, failed: ExampleResult[], rulebook: Rulebook): Kind {
  const gets = Object.fromEntries(
    failed.flatMap(({ stat = '', actual }) => (actual === null ? [] : [[stat, actual]])),
  );
  const words = statsInWords(gets);
  return {
    section: 'buffExamples',
    expects: statsInWords(example.stats),
    given: () =>
      [
        `With ${buffsInWords(rulebook, example.buffs)}`,
        ...factsInWords(example.given, rulebook),
      ].join(' · '),
    actual: words ? { words, expecting: { stats: { ...example.stats, ...gets } } } : undefined,
    loaded: () => ({ outfit: outfitOfExample(rulebook, example) }),
  };
}

/** `results` are those of `checkExamples`: one for a fight, and one for each stat of a buff example. */
export function entriesOf(rulebook: Rulebook, results: readonly ExampleResult[] = []): Entry[] {
  const { examples = [], buffExamples = [] } = rulebook;
  const all = [...examples, ...buffExamples];
  const sizes = all.map((example) => ('stats' in example ? Object.keys(example.stats).length : 1));
  // The worker's last answer still lines up with the list, unless an example came or went.
  const areRun = sizes.reduce((sum, size) => sum + size, 0) === results.length;
  let next = 0;
  return all.map((example, at) => {
    const own = results.slice(next, (next += sizes[at] ?? 0));
    const failed = areRun ? own.filter(({ passed }) => !passed) : [];
    return {
      ...('stats' in example
        ? buffEntry(example, failed, rulebook)
        : fightEntry(example, failed, rulebook)),
      index: at < examples.length ? at : at - examples.length,
      name: example.name,
      passed: areRun ? failed.length === 0 : undefined,
      error: failed[0]?.error,
    };
  });
}

export interface Checked {
  entries: readonly Entry[];
  busy: boolean;
  error?: string;
}

/** Runs in a worker whichever tab is open, so that a thousand examples never slow a drag. */
export function useExamples(rulebook: Rulebook): Checked {
  const any = Boolean(rulebook.examples?.length || rulebook.buffExamples?.length);
  const { result, error, busy } = useJob('examples', any ? rulebook : undefined);
  const entries = useMemo(() => entriesOf(rulebook, result), [rulebook, result]);
  return { entries, busy, error };
}
