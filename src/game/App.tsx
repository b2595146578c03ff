import type { JSX } from 'preact';
import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import { tableOf, type Run } from '../arena/index.js';
import { backdropArt, backdropOf } from './art.js';
import { BattleScreen } from './battle/BattleScreen.js';
import { CampScreen } from './camp/CampScreen.js';
import { StakesCamp } from './camp/StakesCamp.js';
import { EndScreen } from './end/EndScreen.js';
import { Actions } from './frame/Actions.js';
import { Header } from './frame/Header.js';
import { Log } from './frame/Log.js';
import { Notices } from './frame/Notices.js';
import { ReplaceQuestion } from './frame/ReplaceQuestion.js';
import { useKeys } from './frame/use-keys.js';
import { PayoutScreen } from './payout/PayoutScreen.js';
import { screenOf, type Session } from './session/session.js';
import { Stage } from './stage/Stage.js';
import { TitleScreen } from './title/TitleScreen.js';

function Screen({ session, run }: { session: Session; run?: Run }): JSX.Element {
  if (!run) return <TitleScreen session={session} />;
  const { phase } = run;
  switch (phase.kind) {
    case 'battle':
      return <BattleScreen run={run} battle={phase.battle} beat={session.playback.beat} />;
    case 'payout':
      return <PayoutScreen run={run} payout={phase} beat={session.playback.beat} />;
    case 'camp': {
      const Camp = tableOf(run).slots ? StakesCamp : CampScreen;
      return <Camp session={session} run={run} camp={phase} />;
    }
    case 'over':
      return <EndScreen session={session} run={run} won={phase.won} />;
  }
}

export function App({ session }: { session: Session }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const [, redraw] = useReducer<number, void>((renders) => renders + 1, 0);
  session.onChange = redraw;
  useKeys(root);

  // The buttons follow the saved run, and the picture follows the animation.
  const { run, playback } = session;
  const shown = playback.beat?.run ?? run;
  const screen = screenOf(run);

  // The pressed button has gone with its screen, so the next one takes the focus.
  useLayoutEffect(() => {
    root.current?.querySelector<HTMLElement>('[data-first]')?.focus({ preventScroll: true });
  }, [screen]);

  return (
    <div ref={root} class={`game on-${screen}`}>
      <Header session={session} run={shown} />
      <main>
        <Notices session={session} />
        <Stage
          run={shown}
          beat={playback.beat}
          backdrop={shown ? backdropOf(shown) : backdropArt('vault')}
        >
          <Screen session={session} run={shown} />
        </Stage>
        <div class="dock">
          <Log lines={run?.log ?? []} spoilers={playback.spoilers} />
          {run && <Actions key={screen} session={session} run={run} />}
        </div>
      </main>
      <ReplaceQuestion session={session} />
    </div>
  );
}
