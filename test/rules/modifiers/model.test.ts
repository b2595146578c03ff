import fc from 'fast-check';
import { expect, it } from 'vitest';
import { AddPercent, AddStat, CreatureModifier, ModifierChain } from '../../../src/rules/index.js';
import { buildModifiers, NoBonuses, ScaleStat, type Creature } from '../../../src/rules/index.js';
import { throughJson } from '../support/helpers.js';

class Fade extends CreatureModifier {
  modify({ stats }: Creature) {
    return this.turns ? { attack: stats.attack! + Math.ceil(this.turns) } : ('pass' as const);
  }
}

const POOLS = ['+add', '+percent', '+times'] as const;
type Kind = 'add' | 'percent' | 'scale' | 'fade' | 'curse' | (typeof POOLS)[number];

const maybe = <T>(...values: T[]) => fc.constantFrom(undefined, ...values);
const modifiers = fc.record({
  kind: fc.constantFrom<Kind>('add', 'add', 'percent', 'scale', 'fade', 'curse'),
  slot: fc.constant<string | undefined>(undefined),
  amount: fc.constantFrom(-75, -25, 25, 50),
  id: fc.constantFrom('a', 'b', 'c', 'd'),
  turns: maybe(1, 2, 3, 5, 0.3, 2.5),
  maxStacks: maybe(undefined, 1, 2, 3),
  tags: fc.subarray(['x', 'y']),
  priority: maybe(-1, 0, 1),
  exclusive: maybe(undefined, 'p', 'q'),
  stacking: maybe(undefined, ...(['replace', 'refresh', 'extend', 'renew'] as const)),
});
type Buff = typeof modifiers extends fc.Arbitrary<infer T> ? T : never;

const plainData = fc
  .tuple(modifiers, fc.constantFrom(...POOLS), maybe('hand', 'head'))
  .map(([buff, kind, slot]): Buff => ({ ...buff, kind, slot, priority: 0, exclusive: undefined }));

/** The rulebook's own, which share their ids with the others. */
const FILED: Buff[] = [
  { id: 'a', kind: '+add' as const, amount: 25, slot: 'hand' },
  { id: 'b', kind: '+percent' as const, amount: 50, turns: 3, maxStacks: 3, stacking: 'renew' },
  { id: 'c', kind: '+times' as const, amount: -25, turns: 2.5, tags: ['x'], stacking: 'extend' },
].map((buff) => ({ tags: [], ...buff }) as unknown as Buff);

function dataOf({ kind, amount, turns, maxStacks, stacking, tags, slot }: Buff) {
  const stats = { attack: { [kind.slice(1)]: kind === '+times' ? 1 + amount / 100 : amount } };
  return { turns, maxStacks, stacking, tags, slot, stats };
}

const LIMITS = { attack: { min: -50, max: 300 } };
const RULEBOOK = {
  version: 1,
  stats: LIMITS,
  buffs: Object.fromEntries(FILED.map((buff) => [buff.id, dataOf(buff)])),
};

function create(buff: Buff) {
  const { kind, amount, slot, ...options } = buff;
  if (kind.startsWith('+')) return { id: buff.id, ...dataOf(buff), slot };
  if (kind === 'add') return new AddStat('attack', amount, options);
  if (kind === 'percent') return new AddPercent('attack', amount, options);
  if (kind === 'scale') return new ScaleStat('attack', 100 + amount, options);
  return kind === 'fade' ? new Fade('fade', options) : new NoBonuses(options);
}

// The model: a list, and the manual's sentences. Quarters keep its arithmetic exact.
const limit = (one: Buff) => one.maxStacks ?? (one.stacking ? 1 : Infinity);
const tenths = (turns: number) => Math.round(turns * 10) / 10;

function modelWith(list: Buff[], buff: Buff): Buff[] {
  const stays = (one: Buff) =>
    !buff.slot || one.slot !== buff.slot || (one.id === buff.id && limit(buff) < Infinity);
  return stacked(list.filter(stays), buff).map((one) =>
    buff.stacking === 'renew' && one.id === buff.id ? { ...one, turns: buff.turns } : one,
  );
}

function stacked(list: Buff[], buff: Buff): Buff[] {
  const left = (one: Buff) => one.turns ?? 1e9;
  const copies = list.filter(({ id }) => id === buff.id).sort((a, b) => left(a) - left(b));
  const room = Math.min(...[buff, ...copies].map(limit)) - 1;
  const [old, ...surplus] = copies.slice(0, Math.max(0, copies.length - room));
  const rest = list.filter((one) => !surplus.includes(one));
  const cast = { ...buff };
  if (old && buff.stacking === 'refresh') cast.turns = Math.max(left(old), left(buff));
  if (old && buff.stacking === 'extend') cast.turns = tenths(left(old) + left(buff));
  if (left(cast) >= 1e9) cast.turns = undefined;
  const priority = buff.priority ?? 0;
  if (old && (old.priority ?? 0) === priority) return rest.map((one) => (one === old ? cast : one));
  const others = rest.filter((one) => one !== old);
  return others.toSpliced(
    others.findLastIndex((one) => (one.priority ?? 0) <= priority) + 1,
    0,
    cast,
  );
}

function modelAttack(list: Buff[], base: number, declared: boolean) {
  const step = (value: number, { kind, amount, turns = 0 }: Buff) => {
    const changes: Partial<Record<Kind, number>> = {
      add: amount,
      percent: (base * amount) / 100,
      scale: (value * amount) / 100,
      fade: Math.ceil(turns),
    };
    const after = value + (changes[kind] ?? 0);
    return declared ? after : Math.max(0, Math.floor(after));
  };
  const strength = (one: Buff) => Math.abs(step(base, one) - base);
  let value = base;
  const wins = (buff: Buff, among: Buff[]) => {
    const rivals = among.filter(({ exclusive }) => exclusive && exclusive === buff.exclusive);
    return (rivals.sort((a, b) => strength(b) - strength(a))[0] ?? buff) === buff;
  };
  const upToCurse = (among: Buff[]): Buff[] => {
    const curse = among.findIndex((buff) => buff.kind === 'curse' && wins(buff, among));
    return curse < 0 ? among : upToCurse(among.slice(0, curse));
  };
  const reached = upToCurse(list);
  for (const buff of reached) if (wins(buff, reached)) value = step(value, buff);
  const pool = (name: Kind) =>
    reached.flatMap(({ kind, amount }) => (kind === name ? [amount] : []));
  const sum = (name: Kind) => pool(name).reduce((a, b) => a + b, 0);
  value = (value + sum('+add')) * (1 + sum('+percent') / 100);
  for (const amount of pool('+times')) value *= 1 + amount / 100;
  return declared ? Math.max(-50, Math.min(300, Math.floor(value))) + 0 : value;
}

type Action = [(chain: ModifierChain) => ModifierChain, (list: Buff[]) => Buff[]];
const cast = (buff: Buff): Action => [
  (chain) => chain.with(create(buff)),
  (list) => modelWith(list, buff),
];
const castByName = fc
  .tuple(fc.constantFrom(...FILED), maybe(1.5))
  .map(([buff, turns]): Action => [
    (chain) => chain.with(buff.id, { turns }),
    (list) => modelWith(list, { ...buff, turns: turns ?? buff.turns }),
  ]);
const ticks = fc.constantFrom(undefined, 0, 0.1, 0.2, 0.5, 2).map((elapsed): Action => [
  (chain) => {
    const later = chain.tick(elapsed);
    expect(chain.expiring(elapsed)).toHaveLength(chain.modifiers.length - later.modifiers.length);
    return later;
  },
  (list) =>
    list
      .map((buff) => ({ ...buff, turns: buff.turns && tenths(buff.turns - (elapsed ?? 1)) }))
      .filter(({ turns = 1 }) => turns > 0),
]);
const changes = fc.oneof(
  { arbitrary: ticks, weight: 3 },
  plainData.map(({ id, slot, tags: [tag] }): Action => [
    (chain) => chain.without(tag ? { tag } : slot ? { slot } : id),
    (list) =>
      list.filter((one) =>
        tag ? !one.tags.includes(tag) : slot ? one.slot !== slot : one.id !== id,
      ),
  ]),
  fc
    .tuple(fc.nat(4), fc.nat(4))
    .map(([from, to]): Action => [
      (chain) => (Math.max(from, to) < chain.modifiers.length ? chain.move(from, to) : chain),
      (list) =>
        Math.max(from, to) < list.length
          ? list.toSpliced(from, 1).toSpliced(to, 0, list[from]!)
          : list,
    ]),
);

const types = { fade: () => new Fade('fade') };
const fromJSON = (saved: unknown) => ModifierChain.fromJSON(saved, types);

it.each([
  { name: 'classes', empty: new ModifierChain(), casts: [], load: fromJSON },
  {
    name: 'a declared stat',
    empty: new ModifierChain([], { stats: LIMITS }),
    casts: [],
    load: fromJSON,
  },
  {
    name: "a rulebook's buffs",
    empty: buildModifiers(RULEBOOK),
    casts: [castByName, plainData.map(cast)],
    load: (saved: unknown) => buildModifiers(RULEBOOK, { saved, types }),
  },
])(
  'with $name, does as a plain list would, and so does a twin that is saved and loaded after each step',
  ({ empty, casts, load }) => {
    const actions = fc.oneof(
      { arbitrary: fc.oneof(modifiers.map(cast), ...casts), weight: 3 },
      { arbitrary: changes, weight: 2 },
    );
    const plays = fc.array(actions, { minLength: 10, maxLength: 30 });
    fc.assert(
      fc.property(plays, fc.nat(200), (play, attack) => {
        const orc = { name: 'Orc', stats: { attack } };
        let [chain, twin, list] = [empty, empty, [] as Buff[]];
        for (const [onChain, onList] of play) {
          [chain, list] = [onChain(chain), onList(list)];
          twin = load(throughJson(onChain(twin)));
          const order = ({ id, turns }: Pick<CreatureModifier, 'id' | 'turns'>) => [id, turns];
          expect(chain.modifiers.map(order)).toEqual(list.map(order));
          expect(chain.handle(orc).stats.attack).toBe(
            modelAttack(list, attack, 'attack' in empty.stats),
          );
          expect(twin.explain(orc)).toEqual({ ...chain.explain(orc), creature: chain.handle(orc) });
          expect(JSON.stringify(twin)).toBe(JSON.stringify(chain));
        }
      }),
      { numRuns: 100 },
    );
  },
);
