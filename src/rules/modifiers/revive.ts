import { isRecord, messageOf, record, show, storedVersion } from '../checks.js';
import { AddStat } from './add-stat.js';
import { CapStat } from './cap-stat.js';
import { originalOf, withOptions } from './copy.js';
import { DoubleAttack, DoubleDefence } from './double.js';
import { CreatureModifier, type SavedModifier } from './modifier.js';
import { NoBonuses } from './no-bonuses.js';
import { ScaleStat } from './scale-stat.js';

/** A modifier chain as JSON, with the turns that each modifier has left. */
export interface SavedModifiers {
  readonly version: 1;
  readonly modifiers: readonly SavedModifier[];
}

/** For each type, how to make its modifier from the saved fields. The options are restored for you. */
export type ModifierTypes = Readonly<Record<string, (saved: SavedModifier) => CreatureModifier>>;

// The constructors check their arguments, so the casts let nothing wrong through.
const BUILT_IN_TYPES: ModifierTypes = {
  'double-attack': () => new DoubleAttack(),
  'double-defence': () => new DoubleDefence(),
  'add-stat': ({ stat, amount }) => new AddStat(stat as string, amount as number),
  'scale-stat': ({ stat, percent }) => new ScaleStat(stat as string, percent as number),
  'cap-stat': ({ stat, max }) => new CapStat(stat as string, max as number),
  'no-bonuses': () => new NoBonuses(),
};

const BUILT_IN_CLASSES = [DoubleAttack, DoubleDefence, AddStat, ScaleStat, CapStat, NoBonuses];

/** Refuses a subclass that does its own work under a built-in type, since loading would lose that. */
export function checkRevivable(modifier: CreatureModifier): void {
  const parent = BUILT_IN_CLASSES.find((builtIn) => modifier instanceof builtIn);
  if (!parent || !Object.hasOwn(BUILT_IN_TYPES, modifier.type)) return;
  if (originalOf(modifier).modify === parent.prototype.modify) return;
  throw new TypeError(
    `The modifier ${show(modifier.id)} has its own modify(), but would load as a plain ` +
      `${show(modifier.type)}. Give its class a type: override readonly type = 'my-type'.`,
  );
}

export function reviveModifiers(json: unknown, ownTypes: ModifierTypes): CreatureModifier[] {
  const { version, modifiers } = record('Modifier JSON', json);
  storedVersion('Modifier JSON', version, 1);
  if (!Array.isArray(modifiers)) throw new TypeError('Modifier JSON needs a "modifiers" list.');
  const types = { ...BUILT_IN_TYPES, ...ownTypes };
  return modifiers.map((saved: unknown, index) => {
    try {
      return revive(saved, types);
    } catch (cause) {
      throw new Error(`Saved modifier ${index + 1} cannot be read: ${messageOf(cause)}`, { cause });
    }
  });
}

function revive(saved: unknown, types: ModifierTypes): CreatureModifier {
  if (!isRecord(saved) || typeof saved.type !== 'string') throw new TypeError('It has no "type".');
  const create = Object.hasOwn(types, saved.type) ? types[saved.type] : undefined;
  if (!create) {
    throw new TypeError(
      `The type ${show(saved.type)} is unknown. Give your own types to fromJSON as its second argument.`,
    );
  }
  const modifier: unknown = create(saved as SavedModifier);
  if (!(modifier instanceof CreatureModifier)) {
    throw new TypeError(`The type ${show(saved.type)} made ${show(modifier)}, not a modifier.`);
  }
  return withOptions(modifier, { id: modifier.id, label: modifier.label, ...saved });
}
