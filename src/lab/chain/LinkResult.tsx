import type { JSX } from 'preact';
import type { LinkAnswer } from '../work/answer.js';

interface Props {
  odds: LinkAnswer;
  adjusts: boolean;
  hasDice: boolean;
  /** Why this fight does not reach the link, if it does not. */
  why: string | undefined;
}

/** The chance that the link acts. For one that can only stop the chain, the chance of that. */
function chanceOf({ awarded, stopped }: LinkAnswer, adjusts: boolean): string {
  if (awarded.fraction === '0' && stopped.fraction !== '0') return `Stops ${stopped.percent}`;
  return `${adjusts ? 'Applies' : 'Pays'} ${awarded.percent}`;
}

/** What a link does in this fight, in a few words, and the running total after it. */
export function LinkResult({ odds, adjusts, hasDice, why }: Props): JSX.Element {
  const { reached, awarded, stopped, expectedXp, total } = odds;
  const isIdle = awarded.fraction === '0' && stopped.fraction === '0';

  function words(): string | undefined {
    if (reached.fraction === '0') return why && !total ? `${why} in this fight` : 'Not reached';
    if (hasDice) return chanceOf(odds, adjusts);
    if (isIdle) return 'Does not apply';
    if (stopped.fraction !== '0') return total && adjusts ? undefined : 'Stops the chain';
    return total ? undefined : `Pays ${expectedXp.decimal} XP`;
  }

  const said = words();
  const chances = `Reached: ${reached.percent}. Stops: ${stopped.percent}`;
  return (
    <p class={`link-result fades ${isIdle ? 'idle' : ''}`}>
      {said && <span title={why ?? (hasDice ? chances : undefined)}>{said} </span>}
      {total && (hasDice || !said) && (
        <span class="link-total" title={`The running total after this link: ${total.fraction}`}>
          Total <b>{total.decimal}</b>
        </span>
      )}
    </p>
  );
}
