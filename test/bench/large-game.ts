const times = <Item>(length: number, item: (at: number) => Item) =>
  Array.from({ length }, (_, at) => item(at));

/** At size 1: 30 links with dice among multipliers, 100 levels, 20 stats and 200 buffs. */
export function largeGame(size: number, isEdited: boolean) {
  const flag = (at: number) => `flag${at % 10}`;
  const links = (at: number) => [
    { type: 'bonus', when: flag(2 * at), percent: isEdited && at === 0 ? 15 : 10 },
    {
      type: 'adjust',
      when: `${flag(2 * at)} and level >= ${10 + (at % 9) * 10}`,
      to: 'total * 1.05',
    },
    { type: 'bonus', when: `winStreak >= ${3 + (at % 5)} and tier == 'elite'`, xp: '2 * level' },
    { type: 'bonus', chance: 5, xp: '2d6' },
    {
      type: 'adjust',
      when: `party > 1 and ${flag(2 * at + 1)}`,
      to: 'total * (1 + 0.1 * party) / party',
    },
    {
      type: 'adjust',
      when: `levelGap < -${8 - (at % 5)}`,
      to: `total * ${isEdited && at === 0 ? 0.8 : 0.9}`,
    },
  ];
  const amounts = [{ add: 5 }, { percent: 10 }, { times: 1.1 }, { add: 'level / 2' }];
  const buff = (at: number) => ({
    maxStacks: 1 + (at % 3),
    stats: { [`stat${at % (20 * size)}`]: isEdited && at === 0 ? { add: 8 } : amounts[at % 4] },
  });
  return {
    version: 1,
    mode: 'stack',
    facts: {
      party: { kind: 'whole', min: 1, max: 5, default: 1 },
      tier: { kind: 'choice', of: ['trash', 'elite', 'boss'], default: 'trash' },
      ...Object.fromEntries(times(10, (at) => [flag(at), { kind: 'boolean', default: false }])),
    },
    chain: times(5 * size, links)
      .flat()
      .map((link, at) => ({ ...link, id: `link${at}` })),
    curve: { maxLevel: 100 * size, toNext: '100 * level ^ 1.5' },
    typicalFight: {
      won: 'd100 <= 85',
      levelGap: 'd5 - 3',
      tier: { trash: 80, elite: 18, boss: 2 },
      baseXp: 'won ? 10 * enemyLevel : 0',
    },
    stats: Object.fromEntries(times(20 * size, (at) => [`stat${at}`, {}])),
    buffs: Object.fromEntries(times(200 * size, (at) => [`buff${at}`, buff(at)])),
  } as never;
}
