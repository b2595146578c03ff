import { cpus } from 'node:os';

export interface Contender {
  name: string;
  /** How many operations one call of `run` does. */
  operations: number;
  run: () => unknown;
}

/** Makes contenders that call a function on each of `inputs`, `repeats` times over. */
export function contenderOver<Input>(inputs: Input[]) {
  return (name: string, repeats: number, call: (one: Input) => unknown): Contender => {
    // Every result is kept, so that the engine cannot skip making it.
    const results: unknown[] = [];
    const run = () => {
      for (let repeat = 0; repeat < repeats; repeat++) {
        for (let i = 0; i < inputs.length; i++) results[i % 16] = call(inputs[i]!);
      }
      return results;
    };
    return { name, operations: repeats * inputs.length, run };
  };
}

const WARM_UP_ROUNDS = 5;
const ROUNDS = 31;

/** Median nanoseconds an operation. Contenders take turns, so a busy moment slows them alike. */
export async function measure(contenders: Contender[]): Promise<number[]> {
  const times = contenders.map((): number[] => []);
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [index, { operations, run }] of contenders.entries()) {
      const start = performance.now();
      await run();
      if (round >= 0) times[index]!.push(((performance.now() - start) * 1e6) / operations);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[(ROUNDS - 1) / 2]!);
}

export function printMachine() {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
}

/** Prints a figure beside its target, and fails the run if it misses. */
export function target(claim: string, met: boolean) {
  console.log(`${met ? 'met   ' : 'MISSED'} ${claim}`);
  if (!met) process.exitCode = 1;
}
