import { expect, it } from 'vitest';
import { diffRulebooks } from '../../../src/rules/index.js';

const tripling = (fact: string, others = {}) => ({
  version: 1,
  facts: { [fact]: { kind: 'boolean', default: false }, ...others },
  chain: [{ type: 'adjust', when: fact, to: 'total * 3' }],
});

it('says that a renamed fact’s winners and losers are no change of balance', () => {
  expect(diffRulebooks(tripling('elite'), tripling('champion')).notes).toEqual([
    'If "elite" was renamed to "champion", rows that name them show only that: each file ignores the other’s name.',
  ]);
});

it('suspects no rename while the old fact is still there', () => {
  const kept = tripling('champion', tripling('elite').facts);
  expect(diffRulebooks(tripling('elite'), kept).notes).toEqual([]);
});
