import type Phaser from 'phaser';
import { iconUrl } from '../../ui/icons.js';
import { moodOf, stampOf, type Face } from '../payout/link-progress.js';
import type { CardShape } from './chain-layout.js';
import { Die } from './die.js';
import type { Painter } from './painter.js';
import { CREAM, css, GOLD, INK, NIGHT, PLUM, RED, SKY, TEAL, VIOLET } from './palette.js';

const DIM = 0x8f7fb3;

const LOOKS = {
  waiting: { fill: PLUM, rim: VIOLET, text: CREAM },
  asked: { fill: 0x5b3a92, rim: CREAM, text: CREAM },
  passed: { fill: PLUM, rim: SKY, text: CREAM },
  awarded: { fill: CREAM, rim: GOLD, text: INK },
  multiplied: { fill: 0xeadfff, rim: VIOLET, text: INK },
  lost: { fill: 0x6b1f3f, rim: RED, text: CREAM },
  stopped: { fill: 0x6b1f3f, rim: RED, text: CREAM },
  skipped: { fill: 0x150d27, rim: NIGHT, text: DIM },
};

const HOUSE = { fill: 0x0f4d42, rim: TEAL, text: CREAM };

type Look = keyof typeof LOOKS;

/** Cuts a text short, with an ellipsis, until it `fits`. The log has it whole. */
function shorten(text: Phaser.GameObjects.Text, fits: () => boolean): void {
  const letters = [...text.text];
  while (!fits() && letters.length > 1) {
    letters.length = Math.floor(letters.length * 0.9);
    text.setText(`${letters.join('').trimEnd()}…`);
  }
}

/** One link of the chain: its name, its icon or dice, its reason and its verdict. */
export class LinkCard {
  readonly root: Phaser.GameObjects.Container;
  readonly stamp: Phaser.GameObjects.Container;
  readonly total?: Phaser.GameObjects.Text;
  readonly dice: Die[];
  private readonly plate: Phaser.GameObjects.Graphics;
  private readonly icon: Phaser.GameObjects.Image;
  private readonly label: Phaser.GameObjects.Text;
  private readonly reason: Phaser.GameObjects.Text;
  private readonly tray: Phaser.GameObjects.Container;

  constructor(
    painter: Painter,
    private readonly link: Face,
    private readonly shape: CardShape,
    magnify: number,
  ) {
    const { add } = painter.scene;
    const { icon, label, reason, upright, total } = shape;
    const origin = upright ? 0.5 : 0;
    this.plate = add.graphics();
    this.icon = painter
      .picture(iconUrl(link.icon), icon.size, { magnify })
      .setPosition(icon.x, icon.y);

    this.label = painter.text(link.label.slice(0, 40).replace(/\s+/g, ' '), label.size, CREAM, {
      magnify,
    });
    this.label.setOrigin(origin, 0.5).setPosition(label.x, label.y);
    // A long name is squeezed a little before it is cut short.
    shorten(this.label, () => this.label.width * 0.8 <= label.width);
    this.label.setScale(Math.min(1, label.width / this.label.width), 1);

    this.reason = painter.text(link.reason.slice(0, 140), reason.size, CREAM, {
      magnify,
      plain: true,
    });
    this.reason.setOrigin(origin, 0.5).setPosition(reason.x, reason.y).setLineSpacing(-2);
    this.reason.setAlign(upright ? 'center' : 'left').setWordWrapWidth(reason.width, true);
    shorten(this.reason, () => this.reason.getWrappedText().length <= reason.lines);

    // A group's rolls are its members', and the log says whose is whose.
    const rolls = link.type === 'group' ? [] : link.rolls.slice(0, 2);
    const dieSize = shape.die * (rolls.length === 1 ? 1.2 : 1);
    this.dice = rolls.map(() => new Die(painter, dieSize, link.pipped, magnify));
    this.dice.forEach(({ root }, index) =>
      root.setX((index - (rolls.length - 1) / 2) * dieSize * 1.14),
    );
    this.tray = add.container(
      icon.x,
      icon.y,
      this.dice.map(({ root }) => root),
    );

    this.stamp = this.makeStamp(painter, magnify);
    const parts = [this.plate, this.icon, this.label, this.reason, this.tray, this.stamp];
    this.root = add.container(0, 0, parts);
    if (!total || link.total === undefined) return;
    const words = `${upright ? '= ' : ''}${link.total}`;
    // A digit is about 0.6 of the font's size wide.
    const size = Math.min(total.size, total.width / (0.6 * words.length));
    this.total = painter.text(words, size, GOLD, { magnify }).setOrigin(0.5);
    this.root.add(this.total.setPosition(total.x, total.y));
  }

  setLook(look: Look): void {
    const { fill, rim, text } = this.link.house && look !== 'skipped' ? HOUSE : LOOKS[look];
    const { width, height } = this.shape;
    const box = (inset: number, drop = 0): [number, number, number, number, number] => [
      inset - width / 2,
      inset - height / 2 + drop,
      width - 2 * inset,
      height - 2 * inset,
      Math.min(18, height / 3.5) - inset,
    ];
    this.plate
      .clear()
      .fillStyle(INK)
      .fillRoundedRect(...box(-3, 2));
    this.plate.fillStyle(rim).fillRoundedRect(...box(0));
    this.plate.fillStyle(fill).fillRoundedRect(...box(4));

    const answered = look !== 'waiting' && look !== 'asked';
    const rolled = look !== 'waiting' && this.dice.length > 0;
    this.label.setColor(css(text));
    this.reason.setColor(css(text)).setVisible(answered || this.link.quotesCard);
    this.stamp.setVisible(answered && look !== 'skipped');
    this.total?.setVisible(answered && look !== 'skipped');
    if (!this.shape.upright) this.total?.setColor(css(text));
    this.icon.setVisible(!rolled).setAlpha(look === 'skipped' ? 0.25 : 1);
    this.tray.setVisible(rolled);
    this.dice.forEach((die, index) => {
      if (!answered) return die.tumble(0, index);
      die.show(this.link.rolls[index] ?? 1, look === 'passed' ? undefined : rim);
      die.root
        .setY(0)
        .setScale(1)
        .setAngle(index ? 7 : -6);
    });
  }

  private makeStamp(painter: Painter, magnify: number): Phaser.GameObjects.Container {
    const { add } = painter.scene;
    const { stamp, upright } = this.shape;
    const text = painter.text(stampOf(this.link), stamp.size, INK, { magnify }).setOrigin(0.5);
    const [width, height] = [text.width + 20, text.height + 4];
    const pill = [-width / 2, -height / 2, width, height, 10] as const;
    const back = add
      .graphics()
      .fillStyle(LOOKS[moodOf(this.link)].rim)
      .fillRoundedRect(...pill);
    back.lineStyle(3, INK).strokeRoundedRect(...pill);
    return add.container(upright ? stamp.x : stamp.x - width / 2, stamp.y, [back, text]);
  }
}
