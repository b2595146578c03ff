import type { JSX } from 'preact';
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
  why,
}: {
  odds: LinkAnswer;
  before?: LinkAnswer;
  /** Why this fight does not reach the link, if it does not. */
  why: string | undefined;
}): JSX.Element {
  const width = (share: number): { width: string } => ({ width: `${share * 100}%` });
  return (
    <div class="link-odds fades">
      <span class="meter" aria-hidden="true">
        <span class="reached" style={width(odds.reached.share)} />
        <span class="stopped" style={width(odds.awarded.share + odds.stopped.share)} />
        <span class="awarded" style={width(odds.awarded.share)} />
      </span>
      {STATS.slice(0, why ? 1 : undefined).map(([name, label]) => {
        const { percent, fraction, share } = odds[name];
        const was = before[name];
        return (
          <span
            class={fraction === '0' ? 'never' : name}
            title={`Exactly ${fraction}. Baseline: ${was.percent}`}
          >
            {label} <b>{percent}</b>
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
