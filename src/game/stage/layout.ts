/** In CSS pixels, from the stage's top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Layout {
  width: number;
  height: number;
  /** Device pixels to a CSS pixel. */
  ratio: number;
  /** 1 on a small desktop, and more where the page's text is larger. */
  zoom: number;
  spots: Partial<Record<'hero' | 'enemy' | 'chain', Box>>;
}

/** The style sheets decide where things go. Phaser draws on the elements marked `data-spot`. */
export function measure(host: HTMLElement): Layout {
  const stage = host.getBoundingClientRect();
  const marked = host.parentElement?.querySelectorAll<HTMLElement>('[data-spot]') ?? [];
  const spots = [...marked].map((spot): [string, Box] => {
    const { x, y, width, height } = spot.getBoundingClientRect();
    return [spot.dataset.spot ?? '', { x: x - stage.x, y: y - stage.y, width, height }];
  });
  return {
    width: stage.width,
    height: stage.height,
    ratio: devicePixelRatio,
    zoom: parseFloat(getComputedStyle(host).fontSize) / 16,
    spots: Object.fromEntries(spots),
  };
}
