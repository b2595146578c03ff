import { measure, withoutBonuses } from '../../src/arena/bot/balance.js';
import { goodBot, statsOnlyBot, strikeBot } from '../../src/arena/bot/bots.js';
import { classicRulebook, HEROES } from '../../src/arena/index.js';
import { round } from './round.js';

/** Prints the figures, and gives the targets that they miss. */
export function reportClassic(seeds = 1000): string[] {
  const classic = classicRulebook();
  const rows = HEROES.map(({ id }) => {
    const good = measure(goodBot, id, classic, seeds);
    const usual = good.turns.filter((turns) => turns >= 3 && turns <= 7);
    return {
      hero: id,
      good: round(good.wins),
      'no link boons': round(measure(statsOnlyBot, id, classic, seeds).wins),
      // This bot spends no boon on a link, so no link at all pays.
      'no bonus XP': round(measure(statsOnlyBot, id, withoutBonuses(classic), seeds).wins),
      'only strikes': round(measure(strikeBot, id, classic, seeds).wins),
      'mean turns': round(good.turns.reduce((sum, turns) => sum + turns) / good.turns.length),
      '3-7 turns': round((100 * usual.length) / good.turns.length),
    };
  });

  console.log(`Percent of runs won at Classic, seeds 1 to ${seeds}:`);
  console.table(rows);

  return rows.flatMap(({ hero, good, 'no bonus XP': unpaid, 'only strikes': strikes }) => [
    ...(good < 45 || good > 75 ? [`${hero}: the good bot should win 45 to 75%.`] : []),
    ...(strikes >= 15 ? [`${hero}: striking alone should win under 15%.`] : []),
    ...(good - unpaid < 10 ? [`${hero}: bonus XP should be worth 10 points or more.`] : []),
  ]);
}
