import { printOf, stageOf, type Run } from '../arena/index.js';
import { linkIcon } from '../ui/icons.js';

const FILES = import.meta.glob<string>('../../assets/{heroes,enemies,backdrops}/*.svg', {
  query: '?no-inline',
  import: 'default',
  eager: true,
});

export const ART_URLS = Object.values(FILES);

/** A save may name a picture that this release lacks. */
function picture(folder: string, id: string, standIn: string): string {
  const file = (name: string): string | undefined => FILES[`../../assets/${folder}/${name}.svg`];
  return file(id) ?? file(standIn) ?? '';
}

export const heroArt = (id: string): string => picture('heroes', id, 'knight');
export const enemyArt = (id: string): string => picture('enemies', id, 'goblin');
export const backdropArt = (id: string): string => picture('backdrops', id, 'forest');

export function backdropOf(run: Run): string {
  return backdropArt(run.phase.kind === 'camp' ? 'camp' : stageOf(run).place);
}

/** A boon's link keeps the boon's icon. */
export function iconOfLink(run: Run, link: { id: string; type: string }): string {
  return printOf(run, link.id)?.icon ?? linkIcon(link.type);
}
