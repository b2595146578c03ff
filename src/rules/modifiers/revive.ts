import { isRecord, messageOf, show, storedVersion } from '../checks.js';
import { AddStat } from './add-stat.js';
import { CapStat } from './cap-stat.js';
import { withOptions } from './copy.js';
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

export function reviveModifiers(json: unknown, ownTypes: ModifierTypes): CreatureModifier[] {
  if (!isRecord(json)) throw new TypeError(`Modifier JSON must be an object, not ${show(json)}.`);
  storedVersion('Modifier JSON', json.version, 1);
  if (!Array.isArray(json.modifiers))
    throw new TypeError('Modifier JSON needs a "modifiers" list.');
  const types = { ...BUILT_IN_TYPES, ...ownTypes };
  return json.modifiers.map((saved: unknown, index) => {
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
