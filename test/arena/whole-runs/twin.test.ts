import { describe, expect, it } from 'vitest';
import { HEROES, readSave, writeSave } from '../../../src/arena/index.js';
import { planOn, stakesRun } from '../high-stakes/support.js';
import { CLASSIC, newRun, playOn, preset } from '../support.js';

describe('a run that is saved and loaded after every move', () => {
  it.each(HEROES)('ends equal to its twin that never is, as the $name', ({ id }) => {
    const rulebooks = [CLASSIC, preset('stacking')];
    for (let seed = 0; seed < 30; seed++) {
      const start = newRun(rulebooks[seed % 2], `twin ${id} ${seed}`, id);
      expect(playOn(start, (run) => readSave(writeSave(run)))).toEqual(playOn(start));
    }
  });

  it.each(HEROES)('does so at High Stakes too, as the $name', ({ id }) => {
    for (let seed = 0; seed < 10; seed++) {
      const start = stakesRun(`twin ${id} ${seed}`, id);
      expect(planOn(start, (run) => readSave(writeSave(run)))).toEqual(planOn(start));
    }
  });
});
