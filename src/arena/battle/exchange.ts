import { NOTE, type BlowStyle, type Cue } from '../beats.js';
import { chainOf } from '../modifiers.js';
import { NO_FEATS, type Battle, type Feats, type Move, type Side } from '../state.js';
import type { SavedModifiers } from '../../rules/index.js';
import { damageOf, healingOf } from './blow.js';
import { affected, benefitsFrom, ticked } from './fighter.js';

export interface BattleBeat {
  text: string;
  cue: Cue;
  battle: Battle;
}

const REMARKS: Record<BlowStyle, string> = {
  plain: '',
  heavy: '',
  lucky: ', a lucky six',
  guarded: ', guarded',
};

const opposite = (side: Side): Side => (side === 'hero' ? 'enemy' : 'hero');

/** The scratch pad of one turn: the battle so far, and the beats that led there. */
export class Exchange {
  readonly beats: BattleBeat[] = [];

  constructor(public battle: Battle) {}

  tell(text: string, cue: Cue): void {
    this.beats.push({ text, cue, battle: this.battle });
  }

  get feats(): Feats {
    return this.battle.feats ?? NO_FEATS;
  }

  note(feats: Partial<Feats>): void {
    this.battle = { ...this.battle, feats: { ...this.feats, ...feats } };
  }

  name(side: Side): string {
    return this.battle[side].base.name;
  }

  /** One side's move. Its own modifiers age before it gains new ones, so those last in full. */
  perform(side: Side, move: Move, style: BlowStyle): void {
    if (move.power > 0) this.hit(side, move, style);
    else this.tell(`${this.name(side)} uses ${move.name}.`, NOTE);
    if (this.battle[opposite(side)].health === 0) return;
    this.age(side);
    if (move.self) this.affect(side, move.self, false);
    if (move.foe) this.affect(opposite(side), move.foe, true, move.foeAt);
  }

  age(side: Side): void {
    const ending = chainOf(this.battle[side].modifiers).modifiers.filter(
      ({ turns }) => turns === 1,
    );
    const { health } = this.battle[side];
    this.battle = { ...this.battle, [side]: ticked(this.battle[side]) };
    for (const { label } of ending) this.tell(`${label} wears off ${this.name(side)}.`, NOTE);
    this.tellOfShrinking(side, health);
  }

  affect(side: Side, added: SavedModifiers, harmful: boolean, position?: number): void {
    const { health } = this.battle[side];
    this.battle = { ...this.battle, [side]: affected(this.battle[side], added, position) };
    for (const { id, label, turns } of chainOf(added).modifiers) {
      const time = turns ? ` for ${turns} ${turns === 1 ? 'turn' : 'turns'}` : '';
      const idle = benefitsFrom(this.battle[side], id) ? '' : ', but a curse cuts it off';
      const text = `${this.name(side)} ${harmful ? 'suffers' : 'gains'} ${label}${time}${idle}.`;
      this.tell(text, { kind: 'effect', side, label, harmful });
    }
    this.tellOfShrinking(side, health);
  }

  private tellOfShrinking(side: Side, healthBefore: number): void {
    const { health } = this.battle[side];
    if (health === healthBefore) return;
    this.tell(`${this.name(side)}’s health falls to its new maximum, ${health}.`, NOTE);
  }

  private hit(side: Side, move: Move, style: BlowStyle): void {
    const foe = opposite(side);
    const { [side]: attacker, [foe]: target } = this.battle;
    const damage = damageOf(move, attacker, target, style === 'guarded');
    const healed = healingOf(move, attacker, damage);
    const left = Math.max(0, target.health - damage);
    const tally = side === 'hero' ? 'damageDealt' : 'damageTaken';
    this.battle = {
      ...this.battle,
      [side]: { ...attacker, health: attacker.health + healed },
      [foe]: { ...target, health: left },
      [tally]: this.battle[tally] + damage,
    };
    const blow = `${this.name(side)}’s ${move.name} deals ${damage}${REMARKS[style]}`;
    const drain = healed > 0 ? ` and drains ${healed}` : '';
    const text = `${blow}${drain}. ${this.name(foe)} has ${left} health.`;
    this.tell(text, { kind: 'blow', side, damage, healed, style });
    if (left === 0) this.tell(`${this.name(foe)} falls.`, { kind: 'fall', side: foe });
  }
}
