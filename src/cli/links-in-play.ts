// What the links that are switched on read and roll, whichever fight they meet.
import { ENEMY_FACTS } from '../rules/internal.js';
import type { CompiledRulebook, Formula, FullLink, Path } from '../rules/internal.js';

type Placed = readonly [place: string, link: FullLink];

export function readsEnemy(compiled: CompiledRulebook): boolean {
  const { links, formulas } = inPlay(compiled);
  return ENEMY_FACTS.some(
    (name) =>
      links.some((link) => 'when' in link && typeof link.when === 'object' && name in link.when) ||
      formulas.some(({ reads }) => reads.has(name)),
  );
}

export function rollsDice(compiled: CompiledRulebook): boolean {
  const { links, formulas } = inPlay(compiled);
  return (
    links.some((link) => link.type === 'casino' || 'chance' in link) ||
    formulas.some(({ term }) => term.rolls)
  );
}

function inPlay({ rulebook, formulas }: CompiledRulebook): {
  links: FullLink[];
  formulas: Formula<never, unknown>[];
} {
  const links = new Map(placed(rulebook.chain as FullLink[], []));
  return {
    links: [...links.values()],
    formulas: formulas.flatMap(({ path, formula }) =>
      links.has(path.slice(0, -1).join()) ? formula : [],
    ),
  };
}

function placed(chain: readonly FullLink[], parent: Path): Placed[] {
  return chain.flatMap((link, index): Placed[] => {
    const path = [...parent, 'chain', index];
    if (!link.enabled) return [];
    return link.type === 'group' ? placed(link.chain, path) : [[path.join(), link]];
  });
}
