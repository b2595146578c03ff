import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import { builtInLinkTypes, defineLinkType, XpBonusHandler } from '../../src/rules/index.js';
import type { Character, Dice, FightResult, LinkType, Verdict } from '../../src/rules/index.js';
import { BEHAVIOUR, type Behaviour } from '../../src/rules/xp/traits.js';
import { json, useFiles } from './support.js';

/** All that a new type's own file would hold: a d4 for each round, against an enemy `gap` levels up. */
class UnderdogHandler extends XpBonusHandler {
  constructor(
    id: string,
    readonly gap: number,
  ) {
    super(id);
  }

  decide(player: Character, { enemyLevel, rounds }: FightResult, dice: Dice): Verdict {
    return enemyLevel - player.level >= this.gap ? rounds * dice.roll(4) : 'pass';
  }

  get [BEHAVIOUR](): Behaviour {
    const when = [{ fact: 'levelGap', min: this.gap, max: Infinity }];
    return { when, may: ['pay'], reads: ['rounds'], rolls: true };
  }
}

const entry = defineLinkType({
  type: 'underdog',
  fields: { gap: { kind: 'whole' } },
  create: ({ id, gap }) => new UnderdogHandler(id, gap),
});

describe('a new built-in link type, with only its handler and its entry', () => {
  beforeAll(() => void (builtInLinkTypes as LinkType[]).push(entry));
  afterAll(() => void (builtInLinkTypes as LinkType[]).pop());
  const file = useFiles();
  const underdog = (gap: number) => ({ type: 'underdog', gap });

  it('hides a later link from the audit’s point of view', async () => {
    const hidden = { type: 'bonus', when: { levelGap: { min: 500 } }, xp: 5 };
    const { files } = await json('check', file({ mode: 'first', chain: [underdog(437), hidden] }));
    expect(files[0].findings).toMatchObject([{ kind: 'unreachable', by: ['underdog'] }]);
  });

  it('has its moved threshold found by diff, with no false proof', async () => {
    const [before, after] = [437, 438].map((gap) => file({ chain: [underdog(gap)] }));
    const { winners, losers, exhaustive } = await json('diff', before!, after!);
    expect(losers[0].given.levelGap).toBe(437);
    // It multiplies by the rounds, which have no upper limit.
    expect([winners, exhaustive]).toEqual([[], false]);
  });

  it('makes the command ask for a seed, and say that no enemy was given', async () => {
    const path = file({ chain: [underdog(2)] });
    expect((await run(['explain', path])).stderr).toContain('Give a seed');
    expect((await run(['odds', path, '--level', '9'])).stdout).toContain(
      'no enemy level was given',
    );
  });
});
