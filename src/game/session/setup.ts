import { tableOf, TABLES, type Run, type Table } from '../../arena/index.js';
import { formatRulebook, RulebookError } from '../../rules/index.js';
import { describeProblem, type FullRulebook } from '../../rules/internal.js';
import { keepRules, keptRules, takeOfferedRules } from '../../ui/handoff.js';
import { inAddress } from './address.js';

/** The table's rules, or what is wrong with their file. */
export function readRules(table: Table): { rulebook?: FullRulebook; problems: string[] } {
  try {
    return { rulebook: table.rules(), problems: [] };
  } catch (error) {
    if (!(error instanceof RulebookError)) throw error;
    return { problems: error.problems.map(describeProblem) };
  }
}

export function playsBy(run: Run, rulebook?: FullRulebook): boolean {
  return rulebook !== undefined && formatRulebook(run.rulebook) === formatRulebook(rulebook);
}

/** What the title screen would start a run with. */
export class Setup {
  seed = inAddress('seed') ?? '';
  table: Table;
  /** They are played at the Classic table, in place of its own. */
  labRules?: FullRulebook;
  /** What to ask before the saved run gives way, if this visit came for another. */
  readonly invitation?: string;
  readonly complaint?: string;

  constructor(saved?: Run) {
    const named = inAddress('table');
    const linked = TABLES.find(({ id }) => id === named);
    const offered = takeOfferedRules();
    this.table = linked ?? tableOf({ tableId: saved?.tableId });
    this.useLabRules(offered ?? (linked && linked !== tableOf({}) ? undefined : keptRules()));

    if (named && !linked) {
      this.complaint = `There is no table “${named}”. The tables are ${TABLES.map(({ id }) => id).join(' and ')}.`;
    }
    if (!saved) return;
    if (offered || (this.labRules && !playsBy(saved, this.labRules))) {
      this.invitation = 'Start a new run with the rules from the Lab?';
    } else if (this.seed && this.seed !== saved.seed) {
      this.invitation = `This link is for the seed “${this.seed}”. Start a new run with it?`;
    } else if (linked && linked.id !== tableOf(saved).id) {
      this.invitation = `This link is for the ${linked.name} table. Start a new run there?`;
    }
  }

  /** None if the table's file has errors. */
  get rulebook(): FullRulebook | undefined {
    return this.labRules ?? readRules(this.table).rulebook;
  }

  useLabRules(rulebook?: FullRulebook): void {
    this.labRules = rulebook;
    if (rulebook) this.table = tableOf({});
    keepRules(rulebook);
  }
}
