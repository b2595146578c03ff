import fc from 'fast-check';
import { expect, it } from 'vitest';
import { AddPercent, AddStat, CreatureModifier, ModifierChain } from '../../../src/rules/index.js';
import { NoBonuses, ScaleStat, type Creature } from '../../../src/rules/index.js';
import { throughJson } from '../support/helpers.js';

class Fade extends CreatureModifier {
  modify({ stats }: Creature) {
    return this.turns ? { attack: stats.attack! + this.turns } : ('pass' as const);
  }
}

const maybe = <T>(...values: T[]) => fc.constantFrom(undefined, ...values);
const buffs = fc.record({
  kind: fc.constantFrom('add', 'add', 'percent', 'scale', 'fade', 'curse'),
  amount: fc.constantFrom(-75, -25, 25, 50),
  id: fc.constantFrom('a', 'b', 'c', 'd'),
  turns: maybe(1, 2, 3, 5),
  maxStacks: maybe(undefined, 1, 2, 3),
  tags: fc.subarray(['x', 'y']),
  priority: maybe(-1, 0, 1),
  exclusive: maybe(undefined, 'p', 'q'),
  stacking: maybe(undefined, ...(['replace', 'refresh', 'extend'] as const)),
});
type Buff = typeof buffs extends fc.Arbitrary<infer T> ? T : never;

function create({ kind, amount, ...options }: Buff) {
  if (kind === 'add') return new AddStat('attack', amount, options);
  if (kind === 'percent') return new AddPercent('attack', amount, options);
  if (kind === 'scale') return new ScaleStat('attack', 100 + amount, options);
  return kind === 'fade' ? new Fade('fade', options) : new NoBonuses(options);
}

// The model: a list, and the manual's sentences. Quarters keep its arithmetic exact.
function modelWith(list: Buff[], buff: Buff): Buff[] {
  const limit = (one: Buff) => one.maxStacks ?? (one.stacking ? 1 : Infinity);
  const left = (one: Buff) => one.turns ?? 1e9;
  const copies = list.filter(({ id }) => id === buff.id).sort((a, b) => left(a) - left(b));
  const room = Math.min(...[buff, ...copies].map(limit)) - 1;
  const [old, ...surplus] = copies.slice(0, Math.max(0, copies.length - room));
  const rest = list.filter((one) => !surplus.includes(one));
  const cast = { ...buff };
  if (old && buff.stacking === 'refresh') cast.turns = Math.max(left(old), left(buff));
  if (old && buff.stacking === 'extend') cast.turns = left(old) + left(buff);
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
    const changes = {
      add: amount,
      percent: (base * amount) / 100,
      scale: (value * amount) / 100,
      fade: turns,
      curse: 0,
    };
    return declared ? value + changes[kind] : Math.max(0, Math.floor(value + changes[kind]));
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
  return declared ? Math.max(-50, Math.min(300, Math.floor(value))) + 0 : value;
}

type Action = [(chain: ModifierChain) => ModifierChain, (list: Buff[]) => Buff[]];
const ticked = ({ turns, ...buff }: Buff) => ({ ...buff, turns: turns && turns - 1 });
const cast = buffs.map((buff): Action => [
  (chain) => chain.with(create(buff)),
  (list) => modelWith(list, buff),
]);
const actions = fc.oneof(
  { arbitrary: cast, weight: 6 },
  {
    arbitrary: fc.constant<Action>([
      (chain) => chain.tick(),
      (list) => list.map(ticked).filter(({ turns }) => turns !== 0),
    ]),
    weight: 2,
  },
  buffs.map(({ id, tags: [tag] }): Action => [
    (chain) => chain.without(tag ? { tag } : id),
    (list) => list.filter((one) => (tag ? !one.tags.includes(tag) : one.id !== id)),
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

it('does as a plain list would, and so does a twin that is saved and loaded after each step', () => {
  const plays = fc.array(actions, { minLength: 10, maxLength: 30 });
  fc.assert(
    fc.property(plays, fc.nat(200), fc.boolean(), (play, attack, declared) => {
      const orc = { name: 'Orc', stats: { attack } };
      let chain = new ModifierChain([], {
        stats: declared ? { attack: { min: -50, max: 300 } } : {},
      });
      let [twin, list] = [chain, [] as Buff[]];
      for (const [onChain, onList] of play) {
        [chain, list] = [onChain(chain), onList(list)];
        twin = ModifierChain.fromJSON(throughJson(onChain(twin)), { fade: () => new Fade('fade') });
        const order = ({ id, turns }: Pick<CreatureModifier, 'id' | 'turns'>) => [id, turns];
        expect(chain.modifiers.map(order)).toEqual(list.map(order));
        expect(chain.handle(orc).stats.attack).toBe(modelAttack(list, attack, declared));
        expect(twin.explain(orc)).toEqual({ ...chain.explain(orc), creature: chain.handle(orc) });
        expect(JSON.stringify(twin)).toBe(JSON.stringify(chain));
      }
    }),
    { numRuns: 200 },
  );
});
