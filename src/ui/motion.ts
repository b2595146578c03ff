export const stillness = (): MediaQueryList => matchMedia('(prefers-reduced-motion: reduce)');
