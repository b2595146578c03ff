import type { JSX } from 'preact';

// Files, not data URLs, so that a view downloads only the icons that it shows.
const URLS = import.meta.glob<string>('../../assets/icons/*.svg', {
  query: '?no-inline',
  import: 'default',
  eager: true,
});

const LINK_ICONS: Record<string, string> = {
  level: 'clover',
  'win-streak': 'flame',
  casino: 'dice',
  bonus: 'star',
  adjust: 'times',
  gate: 'gate',
  group: 'group',
};

/** The address of assets/icons/NAME.svg. */
export function iconUrl(name: string): string {
  return URLS[`../../assets/icons/${name}.svg`] ?? '';
}

/** The icon's name for a type of link. A type without its own gets a chain. */
export function linkIcon(type: string): string {
  return LINK_ICONS[type] ?? 'chain';
}

/** A decorative icon, 1.5em square. */
export function Icon({ name }: { name: string }): JSX.Element {
  return <img class="icon" src={iconUrl(name)} alt="" draggable={false} />;
}
