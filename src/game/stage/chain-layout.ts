import type { Box } from './layout.js';

/** A card's parts, from its centre, before the whole chain is scaled to fit. */
export interface CardShape {
  width: number;
  height: number;
  /** Text is centred on an upright card, and starts from the left on a flat one. */
  upright: boolean;
  textWidth: number;
  icon: { x: number; y: number; size: number };
  die: number;
  label: { x: number; y: number };
  reason: { x: number; y: number; lines: number };
  stamp: { x: number; y: number };
}

const UPRIGHT: CardShape = {
  width: 176,
  height: 214,
  upright: true,
  textWidth: 156,
  icon: { x: 0, y: -32, size: 66 },
  die: 56,
  label: { x: 0, y: -83 },
  reason: { x: 0, y: 46, lines: 4 },
  stamp: { x: 0, y: 104 },
};

const FLAT: CardShape = {
  width: 356,
  height: 74,
  upright: false,
  textWidth: 250,
  icon: { x: -130, y: 0, size: 50 },
  die: 34,
  label: { x: -82, y: -19 },
  reason: { x: -82, y: 12, lines: 2 },
  stamp: { x: 126, y: -27 },
};

/** Below this, a card's text is too small to read, so fewer cards are shown. */
const SMALLEST = 0.76;
const LARGEST = 1.25;
/** Room all round for stamps, and for the count of the links that are not shown. */
const MARGIN = 34;

export interface ChainLayout {
  shape: CardShape;
  /** How many cards are shown at once. */
  shown: number;
  /** From one card's centre to the next. */
  step: { x: number; y: number };
  scale: number;
}

/** A row of upright cards where the spot is wide, and a column of flat ones where it is tall. */
export function layOutChain(links: number, spot: Box, zoom: number): ChainLayout {
  const upright = spot.width > 520 && spot.width > spot.height;
  const shape = upright ? UPRIGHT : FLAT;
  const gap = upright ? 38 : 20;
  const [room, length] = upright ? [spot.width, shape.width] : [spot.height, shape.height];
  const across = upright ? spot.height / (shape.height + MARGIN) : spot.width / (shape.width + 8);
  const fits = Math.floor((room / Math.min(SMALLEST, across) - MARGIN + gap) / (length + gap));
  const shown = Math.max(1, Math.min(links, fits));
  const along = room / (shown * (length + gap) - gap + MARGIN);
  const step = upright ? { x: length + gap, y: 0 } : { x: 0, y: length + gap };
  return { shape, shown, step, scale: Math.min(along, across, LARGEST * zoom) };
}

/** The first link to show, so that `focus` is in view with what follows it. */
export function windowStart(links: number, shown: number, focus: number): number {
  return Math.max(0, Math.min(links - shown, focus - Math.floor((shown - 1) / 2)));
}
