// Run in a process of its own, so that its heap can be limited: reads jobs, and prints their ends.
import { readFileSync } from 'node:fs';
import * as api from '../../../src/rules/index.js';
import { SECOND } from '../../../src/rules/prices.js';
import { countWork } from './work.js';

export interface Job {
  text: string;
  analyses: (keyof typeof ANALYSES)[];
}

export interface End {
  step: string;
  /** "answer", or the name of the error. */
  kind: string;
  message?: string;
  /** Counted over all budgets, in their seconds. */
  work: number;
}

const counter = countWork();
const workSoFar = () => counter.soFar() / SECOND;

/** A pace that has been allowed its minutes. */
class UnderWay extends Error {
  override name = 'UnderWay';
}

const battle = api.fightOf({ baseXp: 100 });
const ANALYSES = {
  odds: (chain: api.XpBonusChain) => api.odds(chain, ...battle),
  bestOrder: (chain: api.XpBonusChain) => api.bestOrder(chain, ...battle),
  compareOrders: (chain: api.XpBonusChain) => api.compareOrders(chain, ...battle),
  audit: (chain: api.XpBonusChain) => api.audit(chain),
  levelTable: (_: unknown, rulebook: api.Rulebook) => api.levelTable(rulebook),
  pace(chain: api.XpBonusChain, rulebook: api.Rulebook) {
    const start = workSoFar();
    const onProgress = (careers: number) => {
      const work = workSoFar() - start;
      const inAll = (work * 1000) / careers;
      if (work > 1.5 && inAll > 5) throw new UnderWay(String(inAll));
    };
    api.pace({ chain, levels: rulebook.levels, fight: api.typicalFight(rulebook), onProgress });
  },
};

function endsOf({ text, analyses }: Job): End[] {
  const ends: End[] = [];
  function attempt<Result>(step: string, run: () => Result): Result | undefined {
    const start = workSoFar();
    try {
      const result = run();
      ends.push({ step, kind: 'answer', work: workSoFar() - start });
      return result;
    } catch (error) {
      const { name: kind, message } = error as Error;
      ends.push({ step, kind, message: message.slice(0, 400), work: workSoFar() - start });
      return undefined;
    }
  }
  const rulebook = attempt('read', () => api.parseRulebook(text));
  if (!rulebook) return ends;
  const chain = api.buildChain(rulebook);
  for (const name of analyses) attempt(name, () => ANALYSES[name](chain, rulebook));
  return ends;
}

const jobs: Job[] = JSON.parse(readFileSync(0, 'utf8'));
console.log(JSON.stringify(jobs.map(endsOf)));
