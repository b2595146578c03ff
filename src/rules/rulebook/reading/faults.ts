import { show } from '../../checks.js';
import type { Complaint } from '../../complaint.js';

export type Path = readonly (string | number)[];

/** A problem or a warning that has its path, but no line or column yet. */
export interface Fault extends Complaint {
  readonly path: Path;
  /** The key is wrong, not its value. */
  readonly atKey?: boolean;
  /** How far into the formula that is the value. */
  readonly offset?: number | undefined;
}

/** Beyond this a list helps nobody, and a file of rubbish would take long to describe. */
export const MAX_FAULTS = 2000;

export function formatPath(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[\w$]{1,60}$/.test(step) ? `.${step}` : `[${show(step)}]`,
  );
  return steps.join('').replace(/^\./, '');
}
