import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useStore } from '../../draft/use-store.js';
import { Button } from '../../parts/Button.js';
import { Kept } from '../../parts/Kept.js';
import type { ToolProps } from '../tab-names.js';
import { Fitting } from './Fitting.js';
import { ScratchPad } from './ScratchPad.js';
import { StatsAndBuffs } from './StatsAndBuffs.js';
import './buffs.css';

const SAMPLE = {
  stats: { attack: {} },
  buffs: {
    sword: { label: 'Sword', slot: 'weapon', stats: { attack: { add: 20 } } },
    potion: { label: 'Potion', turns: 3, stats: { attack: { percent: 50 } } },
  },
};

const SAMPLE_OUTFIT = { given: {}, worn: [{ id: 'sword' }, { id: 'potion' }] };

export function Buffs({ draft, active }: ToolProps): JSX.Element {
  const { edit } = useStore();
  const box = useRef<HTMLDivElement>(null);
  const { rulebook, buffs: pad } = draft;
  const hasStats = Object.keys(rulebook.stats ?? {}).length > 0;

  function addSample(): void {
    // The button that was pressed is about to go.
    box.current?.focus({ preventScroll: true });
    edit({ ...SAMPLE, buffs: { ...SAMPLE.buffs, ...rulebook.buffs } }, { outfit: SAMPLE_OUTFIT });
  }

  return (
    <Kept open={active}>
      <div ref={box} class="buffs" tabIndex={-1} hidden={!active}>
        {active && hasStats && <Fitting draft={draft} />}
        {!hasStats && (
          <section class="stack buffs-offer" aria-label="Potions and equipment">
            <h3>Potions and equipment</h3>
            <p>
              These rules have no stats yet. Add one, such as attack, and then the buffs that change
              it. They go into the file, for your game to load.
            </p>
            <Button class="primary" onClick={addSample}>
              Start with a sword and a potion
            </Button>
          </section>
        )}
        <StatsAndBuffs key={rulebook.name} rulebook={rulebook} />
        {active && pad && <ScratchPad pad={pad} />}
      </div>
    </Kept>
  );
}
