import { messageOf, show } from '../../checks.js';
import type { Character } from '../../data/character.js';
import type { FightResult } from '../../data/fight-result.js';
import { shareScope, type Scope } from '../../scope/scope.js';
import { XpBonusChain } from '../../xp/chain.js';
import { checkHandler, type XpBonusHandler } from '../../xp/handler.js';
import { linkTypesOf, type LinkTypes } from '../built-in-link-types.js';
import type { LinkType, RulebookOptions } from '../link-type.js';
import { compileRulebook, type CompiledRulebook } from '../reading/read.js';
import type { AnyDraft, AnyLink, RulebookDraft } from '../rulebook.js';

/**
 * The chain that a rulebook describes, without the links that are not enabled.
 * @throws RulebookError if the rulebook is not valid.
 */
export function buildChain<
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
>(rulebook: AnyDraft, options?: RulebookOptions<Player, Fight>): XpBonusChain<Player, Fight>;
// Last, so that its `Parameters` still name a draft that has a chain.
export function buildChain<
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
>(rulebook: RulebookDraft, options?: RulebookOptions<Player, Fight>): XpBonusChain<Player, Fight>;
export function buildChain<
  Player extends Character = Character,
  Fight extends FightResult = FightResult,
>(rulebook: AnyDraft, options: RulebookOptions<Player, Fight> = {}): XpBonusChain<Player, Fight> {
  return chainOf(compileRulebook(rulebook, options), options);
}

export function chainOf(
  { rulebook: { chain, mode }, scope }: CompiledRulebook,
  options: RulebookOptions = {},
): XpBonusChain {
  return new XpBonusChain(buildLinks(chain, linkTypesOf(options), shareScope(scope)), { mode });
}

export function buildLinks(
  links: readonly AnyLink[],
  types: LinkTypes,
  scope: Scope,
): XpBonusHandler[] {
  return links
    .filter(({ enabled }) => enabled)
    .map((link) => {
      const linkType = types.get(link.type) as LinkType;
      const fields = Object.entries<unknown>(link).map(([name, value]): [string, unknown] => [
        name,
        linkType.fields[name]?.kind === 'chain'
          ? buildLinks(value as AnyLink[], types, scope)
          : value,
      ]);
      return create(linkType, { ...link, ...Object.fromEntries(fields) }, scope);
    });
}

function create(linkType: LinkType, link: AnyLink, scope: Scope): XpBonusHandler {
  try {
    const handler = linkType.create(link as never, scope);
    checkHandler(handler, 'What create() returns');
    if (handler.id === link.id) return handler;
    throw new TypeError(`create() must give its handler the link's id, not ${show(handler.id)}.`);
  } catch (cause) {
    throw new Error(`The link ${show(link.id)} cannot be built: ${messageOf(cause)}`, { cause });
  }
}
