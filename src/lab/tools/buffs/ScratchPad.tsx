import type { JSX } from 'preact';
import { download } from '../../../ui/download.js';
import type { BuffPad } from '../../draft/buffs.js';
import { LinkButton } from '../../parts/Button.js';
import { counted } from '../../parts/numbers.js';

/** The modifier classes that an older draft holds. */
export function ScratchPad({ pad }: { pad: BuffPad }): JSX.Element {
  const stats = Object.entries(pad.stats).map((pair) => pair.join(' '));
  const modifiers = pad.chain.modifiers.map(({ label, turns }) =>
    turns ? `${label} (${counted(turns, 'turn')})` : label,
  );
  const save = (): void => download('scratch-pad.json', JSON.stringify(pad, null, 2));
  return (
    <section class="stack tool-part scratch-pad" aria-label="Your scratch pad">
      <h3>Your scratch pad</h3>
      <p class="muted">Kept from an earlier release, and not part of the rules.</p>
      <p>
        {stats.join(', ')}, with {modifiers.join(', ') || 'no modifiers'}.
      </p>
      <LinkButton onClick={save}>Download the pad</LinkButton>
    </section>
  );
}
