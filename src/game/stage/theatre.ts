import Phaser from 'phaser';
import { stillness } from '../../ui/motion.js';
import { ArenaScene, type Picture } from './arena-scene.js';
import { measure } from './layout.js';

/** All that the page asks of Phaser. */
export interface Theatre {
  /** With no picture, Phaser sleeps. */
  show: (picture?: Picture) => void;
}

function direct(
  game: Phaser.Game,
  scene: ArenaScene,
  host: HTMLElement,
  signal: AbortSignal,
): Theatre {
  let current: Picture | undefined;
  const spots = new ResizeObserver(() => draw());

  function draw(): void {
    if (!current || signal.aborted || !host.clientWidth || !host.clientHeight)
      return game.loop.sleep();
    const still = stillness().matches;
    scene.show(current, measure(host), still);
    if (still) game.loop.sleep();
    else game.loop.wake();
    // At once, so that a resized canvas is never seen blank, and a still picture needs no loop.
    game.loop.tick();
  }

  function watchPixelRatio(): void {
    const ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    ratio.addEventListener('change', () => (draw(), watchPixelRatio()), { once: true, signal });
  }
  watchPixelRatio();
  stillness().addEventListener('change', draw, { signal });
  signal.addEventListener('abort', () => spots.disconnect());

  return {
    show(picture): void {
      if (picture?.run.phase.kind !== current?.run.phase.kind) {
        spots.disconnect();
        const marked = host.parentElement?.querySelectorAll('[data-spot], .floor') ?? [];
        for (const element of [host, ...marked]) spots.observe(element);
      }
      current = picture;
      draw();
    },
  };
}

export function openTheatre(
  host: HTMLElement,
  images: Map<string, HTMLImageElement>,
  signal: AbortSignal,
): Promise<Theatre> {
  return new Promise((resolve) => {
    const scene = new ArenaScene(images, () =>
      // Phaser starts its loop only after the scene's create has returned.
      queueMicrotask(() => resolve(direct(game, scene, host, signal))),
    );
    const game = new Phaser.Game({
      // A few dozen sprites need no WebGL, and where WebGL runs in software the canvas is far faster.
      type: Phaser.CANVAS,
      parent: host,
      width: 1,
      height: 1,
      scale: { mode: Phaser.Scale.NONE, expandParent: false },
      scene,
      banner: false,
      autoFocus: false,
      audio: { noAudio: true },
      // Every control is an HTML element.
      input: { keyboard: false, mouse: false, touch: false, gamepad: false },
    });
    signal.addEventListener('abort', () => {
      game.destroy(true);
      // Phaser destroys a game on its next frame.
      if (game.isRunning) game.loop.wake();
    });
  });
}
