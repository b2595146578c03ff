import type { JSX } from 'preact';
import { isPrize, mayDecline, type Run } from '../../arena/index.js';
import { Tactics } from '../battle/Tactics.js';
import type { Session } from '../session/session.js';
import { GuardedButton } from './GuardedButton.js';
import './dock.css';

function Buttons({ session, run }: { session: Session; run: Run }): JSX.Element {
  const { phase } = run;
  const { playback } = session;
  const onward = (
    <GuardedButton
      session={session}
      class="button primary onward"
      first
      onPress={() => session.play({ type: 'continue' })}
    >
      Continue
    </GuardedButton>
  );
  switch (phase.kind) {
    case 'battle':
      return <Tactics session={session} run={run} battle={phase.battle} />;
    case 'payout':
      return (
        <>
          {playback.beat && (
            <GuardedButton
              session={session}
              class="button small skip"
              shortcut="Escape"
              onPress={() => playback.skip()}
            >
              Skip
            </GuardedButton>
          )}
          {onward}
        </>
      );
    case 'camp':
      if (phase.offers.length === 0) return onward;
      if (!mayDecline(run, phase)) {
        return <p class="prompt display">Choose a {isPrize(phase) ? 'prize' : 'boon'} to go on</p>;
      }
      return (
        <GuardedButton
          session={session}
          class="button onward"
          shortcut="4"
          onPress={() => session.play({ type: 'decline' })}
        >
          Keep my chain
        </GuardedButton>
      );
    case 'over':
      return (
        <>
          <GuardedButton session={session} class="button" onPress={() => session.replay(run)}>
            Play this seed again
          </GuardedButton>
          <GuardedButton
            session={session}
            class="button primary onward"
            first
            onPress={() => session.showTitle(true)}
          >
            New run
          </GuardedButton>
        </>
      );
  }
}

/** The moves that the run allows now. They stay on screen, whatever else scrolls. */
export function Actions({ session, run }: { session: Session; run: Run }): JSX.Element {
  return (
    <div class="actions">
      <Buttons session={session} run={run} />
    </div>
  );
}
