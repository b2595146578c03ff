// Classes as a game wrote them before tags, priority, exclusive and stacking were options.
import { AddStat, CreatureModifier } from '../../../src/rules/index.js';
import type { Creature, ModifierOptions, ModifierTypes } from '../../../src/rules/index.js';

export class Banner extends CreatureModifier {
  tags = 'red, tall';
  readonly exclusive = true;
  protected stacking = { most: 3 };
  private priority: 'low' | 'high';

  constructor(priority: 'low' | 'high', options?: ModifierOptions) {
    super('banner', options);
    this.priority = priority;
  }

  modify({ stats }: Creature) {
    return { attack: stats.attack! + (this.priority === 'high' ? this.stacking.most : 1) };
  }
}

/** Its fields would be valid options, and it hands them on with the real ones. */
export class Chant extends CreatureModifier {
  readonly tags: string[];
  readonly priority: number;

  constructor(options: ModifierOptions & { tags: string[]; priority: number }) {
    super('chant', options);
    this.tags = options.tags;
    this.priority = options.priority;
  }

  modify({ stats }: Creature) {
    return { attack: stats.attack! + this.priority };
  }
}

export class Whetstone extends AddStat {
  priority = -1;
  icon = 'stone';
}

export const types: ModifierTypes = {
  banner: (saved) => new Banner(saved.priority as 'low' | 'high', saved),
  chant: (saved) => new Chant({ tags: saved.tags as string[], priority: saved.priority as number }),
};

export const alone = (modifier: CreatureModifier, creature: Creature) => modifier.modify(creature);
