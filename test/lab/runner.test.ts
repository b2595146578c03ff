import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Runner } from '../../src/lab/work/runner.js';
import { CASINO, LEVEL, rules, STREAK } from './support.js';

const [A, B, C] = [rules([LEVEL]), rules([STREAK]), rules([CASINO])];

class FakeWorker {
  inputs: unknown[] = [];
  terminated = false;
  onmessage?: (event: { data: object }) => void;
  onerror?: () => void;
  constructor() {
    workers.push(this);
  }
  postMessage({ input }: { input: unknown }) {
    this.inputs.push(input);
  }
  terminate() {
    this.terminated = true;
  }
}

let workers: FakeWorker[];
let replies: unknown[];
let run: (input: typeof A) => void;
const reply = (worker: number, data: object) => workers[worker]!.onmessage!({ data });

beforeEach(() => {
  [workers, replies] = [[], []];
  vi.useFakeTimers();
  vi.stubGlobal('Worker', FakeWorker);
  const runner = new Runner();
  run = (input) => runner.run({ job: 'audit', input }, (each) => replies.push([input, each]));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('background work', () => {
  it('answers only the latest of several quick changes', () => {
    [A, B, C].forEach(run);
    reply(0, { result: 'a' });
    reply(0, { result: 'c' });
    vi.runAllTimers();
    expect(workers).toMatchObject([{ inputs: [A, C], terminated: false }]);
    expect(replies).toEqual([[C, { result: 'c' }]]);
  });

  it('abandons a slow job that nobody wants any more', () => {
    [A, B].forEach(run);
    vi.runAllTimers();
    reply(0, { result: 'too late' });
    reply(1, { progress: 1 });
    reply(1, { result: 'b' });
    expect(workers).toMatchObject([{ terminated: true }, { inputs: [B] }]);
    expect(replies).toEqual([
      [B, { progress: 1 }],
      [B, { result: 'b' }],
    ]);
  });

  it('does the work itself when a worker cannot load, and starts a new one next time', () => {
    run(A);
    workers[0]!.onerror!();
    run(B);
    expect(replies).toEqual([[A, { result: [] }]]);
    expect(workers[1]?.inputs).toEqual([B]);
  });
});
