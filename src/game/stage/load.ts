import { cardsOf, TABLES } from '../../arena/index.js';
import { builtInLinkTypes } from '../../rules/index.js';
import { iconUrl, linkIcon } from '../../ui/icons.js';
import { ART_URLS } from '../art.js';
import type { Theatre } from './theatre.js';

/** Phaser is most of the download, but reports no progress of its own. */
const ENGINE_SHARE = 0.6;
const FONTS = ['1em "Lilita One"', '800 1em Nunito'];
const ICONS = [
  ...['shield', 'star', 'coin', 'arrow-up', 'arrow-down'],
  ...builtInLinkTypes.map(({ type }) => linkIcon(type)),
  ...TABLES.flatMap((table) => [...cardsOf(table), ...(table.house?.rules ?? [])]).map(
    ({ icon }) => icon,
  ),
];

function loadImage(url: string): Promise<[string, HTMLImageElement]> {
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = () => resolve([url, image]);
    image.onerror = () => reject(new Error(`Could not load ${url}`));
    image.src = url;
  });
}

/** Fetches Phaser, the pictures and the fonts, and opens the theatre until `signal` aborts. */
export async function loadTheatre(
  host: HTMLElement,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<Theatre> {
  let done = 0;
  const counted = <T>(work: Promise<T>, share: number): Promise<T> =>
    work.then((result) => {
      onProgress((done += share));
      return result;
    });
  const urls = [...new Set([...ART_URLS, ...ICONS.map(iconUrl)])];
  const [{ openTheatre }, images] = await Promise.all([
    counted(import('./theatre.js'), ENGINE_SHARE),
    Promise.all(urls.map((url) => counted(loadImage(url), (1 - ENGINE_SHARE) / urls.length))),
    // Canvas text is drawn once, so it cannot wait for a font as the page's text does.
    Promise.allSettled(FONTS.map((font) => document.fonts.load(font))),
  ]);
  signal.throwIfAborted();
  return openTheatre(host, new Map(images), signal);
}
