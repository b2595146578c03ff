import { fractionOf } from '../../../src/rules/formula/real.js';
import { compileFormula } from '../../../src/rules/formula/formula.js';
import { fightOf, loadedDice, type FactValues } from '../../../src/rules/index.js';
import { compileScope, type Scope } from '../../../src/rules/scope/scope.js';
import { fightVocabulary } from '../../../src/rules/scope/situation.js';

export const SCOPE: Scope = {
  facts: {
    party: { kind: 'whole', default: 4 },
    rate: { kind: 'number', default: 0.1 },
    egg: { kind: 'boolean', default: true },
    rank: { kind: 'choice', of: ['normal', 'elite'], default: 'elite' },
  },
  tables: { stage: { 1: 3, 9: 2, 21: 1.5, '-2.5': 7 } },
  levels: [100, 250, 500],
};

const NAMES = fightVocabulary(compileScope(SCOPE), 'total');

export const compile = (source: string) => compileFormula(source, NAMES);

/** A formula's exact value at level 3, with a total of 10. */
export function exactly(source: string, given: FactValues = {}, dice = loadedDice()) {
  const [player, fight] = fightOf({ level: 3, ...given });
  return fractionOf(compile(source).evaluate({ player, fight, dice, total: 10 }));
}

export const value = (...args: Parameters<typeof exactly>) => exactly(...args).toFraction();
