import type { JSX } from 'preact';
import type { Wording } from '../links.js';
import type { LinkAnswer } from '../work/answer.js';
import './link-odds.css';

const STATS = [
  ['reached', 'Reached'],
  ['awarded', 'Pays'],
  ['stopped', 'Stops'],
] as const;

/** How often a link is reached, pays and stops, with an arrow where the baseline differs. */
export function LinkOdds({
  odds,
  before = odds,
  adjusts,
  wording,
}: {
  odds: LinkAnswer;
  before?: LinkAnswer;
  /** Such a link may as well take XP away, or change nothing. */
  adjusts: boolean;
  wording: Map<string, Wording>;
}): JSX.Element {
  const width = (share: number): { width: string } => ({ width: `${share * 100}%` });
  const { endedBy } = odds;
  const ender = endedBy && wording.get(endedBy.key)?.label;
  const why = ender && `${ender} ${endedBy.pays ? 'pays' : 'ends the chain'} first`;
  return (
    <div class="link-odds fades">
      <div class="meter-row">
        <span class="meter" aria-hidden="true">
          <span class="reached" style={width(odds.reached.share)} />
          <span class="stopped" style={width(odds.awarded.share + odds.stopped.share)} />
          <span class="awarded" style={width(odds.awarded.share)} />
        </span>
        {odds.total && (
          <span
            class="link-total"
            title={`The mean running total after this link: ${odds.total.fraction}`}
          >
            Total <b>{odds.total.decimal}</b>{' '}
          </span>
        )}
      </div>
      {STATS.slice(0, why ? 1 : undefined).map(([name, label]) => {
        const { percent, fraction, share } = odds[name];
        const was = before[name];
        return (
          <span
            class={fraction === '0' ? 'never' : name}
            title={`Exactly ${fraction}. Baseline: ${was.percent}`}
          >
            {adjusts && name === 'awarded' ? 'Applies' : label} <b>{percent}</b>
            {was.share !== share && (
              <span
                class={`trend ${share > was.share ? 'up' : 'down'}`}
                role="img"
                aria-label={`was ${was.percent}`}
              />
            )}{' '}
          </span>
        );
      })}
      {why ? (
        <span class="why-not" title={`${why} in this fight. Try another fight, or another order.`}>
          {why} <span>in this fight</span>
        </span>
      ) : (
        <span class="link-xp" title={`Adds ${odds.expectedXp.fraction} to the expected XP`}>
          Adds <b>{odds.expectedXp.decimal}</b> XP
        </span>
      )}
    </div>
  );
}
