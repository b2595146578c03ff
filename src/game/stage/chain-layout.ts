import type { Box } from './layout.js';

/** A card's parts, from its centre, before the whole chain is scaled to fit. */
export interface CardShape {
  width: number;
  height: number;
  /** Text is centred on an upright card, and starts from the left on a flat one. */
  upright: boolean;
  /** From one card to the next. */
  gap: number;
  /** Room all round for stamps, totals, and the count of the links that are not shown. */
  margin: number;
  icon: { x: number; y: number; size: number };
  die: number;
  label: { x: number; y: number; size: number; width: number };
  reason: { x: number; y: number; size: number; width: number; lines: number };
  /** `x` is the middle of an upright card's stamp, and the right end of a flat one's. */
  stamp: { x: number; y: number; size: number };
  total?: { x: number; y: number; size: number; width: number };
}

const UPRIGHT: CardShape = {
  width: 176,
  height: 214,
  upright: true,
  gap: 38,
  margin: 34,
  icon: { x: 0, y: -32, size: 66 },
  die: 56,
  label: { x: 0, y: -83, size: 20, width: 156 },
  reason: { x: 0, y: 46, size: 15, width: 156, lines: 4 },
  stamp: { x: 0, y: 104, size: 24 },
};

const FLAT: CardShape = {
  width: 356,
  height: 74,
  upright: false,
  gap: 20,
  margin: 34,
  icon: { x: -130, y: 0, size: 50 },
  die: 34,
  label: { x: -82, y: -19, size: 20, width: 136 },
  reason: { x: -82, y: 12, size: 15, width: 250, lines: 2 },
  stamp: { x: 172, y: -27, size: 19 },
};

const UPRIGHT_WITH_TOTAL: CardShape = {
  ...UPRIGHT,
  gap: 20,
  margin: 76,
  total: { x: 0, y: 152, size: 36, width: 176 },
};

/** For a phone on its side, where the others would shrink until they could not be read. */
const SQUAT: CardShape = {
  width: 94,
  height: 136,
  upright: true,
  gap: 8,
  margin: 40,
  icon: { x: 0, y: -27, size: 32 },
  die: 27,
  label: { x: 0, y: -54, size: 15, width: 82 },
  reason: { x: 0, y: 21, size: 12.5, width: 84, lines: 4 },
  stamp: { x: 0, y: 67, size: 15 },
  total: { x: 0, y: 94, size: 20, width: 94 },
};

/** A line of a till roll, with the total on the right. From 62 high, its reason has two lines. */
function row(height: number): CardShape {
  const lines = height < 62 ? 1 : 2;
  const top = lines === 1 ? -9 : -17;
  return {
    width: 356,
    height,
    upright: false,
    gap: 9,
    margin: 10,
    icon: { x: -146, y: 0, size: Math.min(44, height - 12) },
    die: 23,
    label: { x: -114, y: top, size: 17, width: 128 },
    reason: { x: -114, y: 11, size: lines === 1 ? 12.5 : 14, width: 226, lines },
    stamp: { x: 108, y: top - 2, size: 15 },
    total: { x: 142, y: 0, size: 25, width: 58 },
  };
}

/** Below this, a card's text is too small to read, so fewer cards are shown. */
const SMALLEST = 0.72;
const LARGEST = 1.25;

export interface ChainLayout {
  shape: CardShape;
  /** How many cards are shown at once. */
  shown: number;
  /** From one card's centre to the next. */
  step: { x: number; y: number };
  scale: number;
}

function fit(shape: CardShape, links: number, spot: Box, zoom: number): ChainLayout {
  const { upright, gap, margin } = shape;
  const [room, length] = upright ? [spot.width, shape.width] : [spot.height, shape.height];
  const across = upright ? spot.height / (shape.height + margin) : spot.width / (shape.width + 8);
  const ends = upright ? UPRIGHT.margin : margin;
  const fits = Math.floor((room / Math.min(SMALLEST, across) - ends + gap) / (length + gap));
  const shown = Math.max(1, Math.min(links, fits));
  const along = room / (shown * (length + gap) - gap + ends);
  const step = upright ? { x: length + gap, y: 0 } : { x: 0, y: length + gap };
  return { shape, shown, step, scale: Math.min(along, across, LARGEST * zoom) };
}

/** A row of upright cards where the spot is wide, and a column of flat ones where it is tall. */
export function layOutChain(links: number, totals: boolean, spot: Box, zoom: number): ChainLayout {
  const wide = spot.width > 520 && spot.width > spot.height;
  if (wide && spot.height < 220) return fit(SQUAT, links, spot, zoom);
  if (!totals) return fit(wide ? UPRIGHT : FLAT, links, spot, zoom);
  const upright = fit(UPRIGHT_WITH_TOTAL, links, spot, zoom);
  const pitch = spot.height / Math.min(spot.width / 364, LARGEST * zoom) / links;
  const shape = row(Math.max(46, Math.min(70, pitch - 10)));
  const tight = fit(shape, links, spot, zoom);
  // Links that do not fit are counted above and below the rest.
  const rows = tight.shown === links ? tight : fit({ ...shape, margin: 48 }, links, spot, zoom);
  return wide && upright.shown >= rows.shown ? upright : rows;
}

/** The first link to show, so that `focus` is in view with what follows it. */
export function windowStart(links: number, shown: number, focus: number): number {
  return Math.max(0, Math.min(links - shown, focus - Math.floor((shown - 1) / 2)));
}
