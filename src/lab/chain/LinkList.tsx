import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { moved } from '../../arena/index.js';
import type { FullLink } from '../../rules/internal.js';
import { SortableList } from '../../ui/SortableList.js';
import { isAnotherGame, keyOf, membersOf } from '../links.js';
import { LinkButton } from '../parts/Button.js';
import { useKeys } from '../parts/use-keys.js';
import { AddLink } from './AddLink.js';
import type { ChainView } from './chain-view.js';
import { LinkCard } from './LinkCard.js';
import { newLink, type Offer } from './new-link.js';

/** Drawing a thousand cards at once would stall the page. */
export const PAGE = 40;

interface Props {
  links: readonly FullLink[];
  /** Empty for the chain itself, or else the path of the group. */
  path: readonly string[];
  view: ChainView;
}

export function LinkList({ links, path, view }: Props): JSX.Element {
  const inGroup = path.length > 0;
  const [limit, setLimit] = useState(inGroup && view.foldGroups ? 0 : PAGE);
  const addButton = useRef<HTMLButtonElement>(null);
  const labelAt = (at: readonly string[]): string => view.wording.get(keyOf(at))?.label ?? '';
  const hidden = links.length - limit;

  const keys = useKeys(links.map(({ id }) => id));

  function follow(link: FullLink, id: string): void {
    keys.follow(link.id, id);
    view.setEditing(keyOf([...path, id]));
  }

  function add(offer: Offer): string | undefined {
    const link = newLink(offer, links);
    const [problem] = view.edit(path, (list) => [...list, link]);
    if (problem) return problem.message;
    if (hidden <= 0) setLimit(Math.max(limit, links.length + 1));
    view.setEditing(keyOf([...path, link.id]));
    // The form is then a Tab away. Focus in a text box would bring up a phone's keyboard over it.
    requestAnimationFrame(() => {
      if (document.activeElement !== addButton.current) return;
      document
        .querySelector<HTMLElement>('.link-controls [aria-expanded=true]')
        ?.focus({ preventScroll: true });
    });
    return undefined;
  }

  function remove(link: FullLink): void {
    addButton.current?.focus({ preventScroll: true });
    view.setEditing(undefined);
    view.edit(path, (list) => list.filter(({ id }) => id !== link.id));
  }

  return (
    <>
      <SortableList
        items={links.slice(0, limit)}
        keyOf={({ id }) => keys.keyOf(id)}
        labelOf={({ id }) => labelAt([...path, id])}
        label={inGroup ? `Links of ${labelAt(path)}` : 'Links'}
        class="links"
        onMove={(from, to) => view.edit(path, (list) => moved(list, from, to))}
        onPreview={(move) =>
          view.preview(path, move ? (list) => moved(list, move.from, move.to) : undefined)
        }
      >
        {(link, controls) => {
          const members = membersOf(link);
          return (
            <LinkCard
              link={link}
              parent={path}
              view={view}
              controls={controls}
              onRemove={() => remove(link)}
              onId={(id) => follow(link, id)}
            >
              {members && <LinkList links={members} path={[...path, link.id]} view={view} />}
            </LinkCard>
          );
        }}
      </SortableList>
      {links.length === 0 && inGroup && <p class="muted">No links yet, so nothing pays.</p>}
      {hidden > 0 && (
        <LinkButton onClick={() => setLimit(limit + PAGE)}>
          Show {Math.min(hidden, PAGE)} more of {links.length} links
        </LinkButton>
      )}
      <AddLink
        label={inGroup ? `Add a link to ${labelAt(path)}` : 'Add a link'}
        isAnotherGame={isAnotherGame(view.rulebook)}
        button={addButton}
        onAdd={add}
      />
    </>
  );
}
