/** The theme's colours, as Phaser takes them. */
export const INK = 0x1b1230;
export const NIGHT = 0x2a1b47;
export const PLUM = 0x43286b;
export const CREAM = 0xfff3d6;
export const GOLD = 0xffc53d;
export const RED = 0xf2545b;
export const TEAL = 0x2ec4b6;
export const SKY = 0x6cb8ff;
export const LIME = 0x8fd14f;
export const VIOLET = 0xa98bff;

export const css = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;
