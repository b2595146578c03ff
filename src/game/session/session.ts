import {
  act,
  isPrize,
  readRecords,
  readSave,
  resultOf,
  SaveError,
  startRun,
  tableOf,
  withResult,
  writeRecords,
  writeSave,
  type Action,
  type Outcome,
  type Run,
  type RunSetup,
  type Table,
} from '../../arena/index.js';
import { agreeToReplace, dropOtherRun, isAgreedToReplace } from './address.js';
import { Playback } from './playback.js';
import { RepeatGuard } from './repeat-guard.js';
import { playsBy, readRules, Setup } from './setup.js';
import { Slot } from '../../ui/slot.js';

// They outlive the view, so that a visit to the Lab loses nothing even where storage is blocked.
const slot = new Slot('seven-out:save', readSave, writeSave);
const records = new Slot('seven-out:records', readRecords, writeRecords);

/** Changes whenever the buttons on offer do. */
export function screenOf(run?: Run): string {
  if (run?.phase.kind !== 'camp') return run?.phase.kind ?? 'title';
  if (isPrize(run.phase)) return 'prize';
  return run.phase.offers.length > 0 ? 'boons' : 'camp';
}

const hasTableRules = (run: Run): boolean => playsBy(run, readRules(tableOf(run)).rulebook);

/** A run by rules from the Lab, which are played at Classic, sets no record. */
function keepRecord(run: Run): void {
  if (tableOf(run) === tableOf({}) && !hasTableRules(run)) return;
  records.catchUp();
  records.save(withResult(records.value ?? [], resultOf(run)));
}

/** One visit to the game: which run is up, and all that the player can ask of it. */
export class Session {
  onChange = (): void => {};
  readonly slot = slot;
  readonly records = records;
  readonly playback = new Playback(() => this.onChange());
  readonly guard = new RepeatGuard(() => this.onChange());
  readonly setup: Setup;
  message?: string;
  /** Asked before a run in progress is replaced. */
  question?: { text: string; proceed: () => void };
  private atTitle = false;

  constructor() {
    slot.catchUp();
    records.catchUp();
    this.setup = new Setup(slot.value);
    this.message = this.setup.complaint;
    if (this.setup.invitation) this.offerNewRun(this.setup.invitation);
    else if (import.meta.env.DEV) this.noteEditedRules();
    addEventListener('storage', this.followOtherTab);
  }

  close(): void {
    removeEventListener('storage', this.followOtherTab);
    this.onChange = () => {};
    this.playback.skip();
  }

  /** The run on screen: none at the title. */
  get run(): Run | undefined {
    return this.atTitle ? undefined : slot.value;
  }

  get unfinishedRun(): Run | undefined {
    return slot.value?.phase.kind === 'over' ? undefined : slot.value;
  }

  play(action: Action): void {
    if (this.followOtherTab() || !this.run) return;
    const outcome = act(this.run, action);
    if (outcome.run === this.run) return;
    if (outcome.run.phase.kind === 'over') keepRecord(outcome.run);
    this.commit(outcome);
  }

  start(setup: RunSetup): void {
    this.replaceRun('Start a new run?', startRun(setup));
  }

  /** An old save's seed is played by today's rules, except at Classic, where they may be the Lab's. */
  replay(run: Run): void {
    const table = tableOf(run);
    this.start(table === tableOf({}) ? run : { ...run, rulebook: table.rules() });
  }

  importSave(fileName: string, text: string): void {
    try {
      this.replaceRun(`Go on with the run in ${fileName}?`, { run: readSave(text), beats: [] });
    } catch (error) {
      if (!(error instanceof SaveError)) throw error;
      this.tell(`${fileName} was not imported. ${error.message}`);
    }
  }

  /** Leaves the run as it is, saved, until another is started. */
  showTitle(atTitle: boolean): void {
    this.atTitle = atTitle;
    agreeToReplace(undefined);
    this.guard.screenChanged();
    this.playback.skip();
  }

  showTable(table: Table): void {
    this.setup.useLabRules();
    this.setup.table = table;
    this.showTitle(true);
  }

  answer(agreed: boolean): void {
    const { question } = this;
    this.question = undefined;
    if (agreed) question?.proceed();
    else if (this.run) {
      this.setup.useLabRules();
      dropOtherRun(this.run);
    }
    this.onChange();
  }

  tell(message?: string): void {
    this.message = message;
    this.onChange();
  }

  private readonly followOtherTab = (): boolean => {
    if (records.catchUp()) this.onChange();
    if (!slot.catchUp()) return false;
    this.message = 'The run moved on in another tab. This tab has caught up with it.';
    this.playback.skip();
    return true;
  };

  private ask(text: string, proceed: () => void): void {
    const { unfinishedRun } = this;
    if (!unfinishedRun || isAgreedToReplace(unfinishedRun)) return proceed();
    this.question = { text, proceed };
    this.onChange();
  }

  private offerNewRun(text: string): void {
    this.ask(text, () => {
      this.atTitle = true;
      agreeToReplace(slot.value);
    });
  }

  private replaceRun(text: string, outcome: Outcome): void {
    slot.catchUp();
    this.ask(text, () => {
      this.commit(outcome);
      this.setup.seed = '';
      this.setup.table = tableOf({ tableId: outcome.run.tableId });
      if (!playsBy(outcome.run, this.setup.labRules)) this.setup.useLabRules();
      dropOtherRun(outcome.run);
    });
  }

  /** Saves first, so that closing the tab during the animation loses nothing. */
  private commit({ run, beats }: Outcome): void {
    if (screenOf(run) !== screenOf(this.run)) this.guard.screenChanged();
    slot.save(run);
    agreeToReplace(undefined);
    this.atTitle = false;
    this.message = undefined;
    this.playback.play(beats);
  }

  /** For the designer who edits classic.json, and would wonder why the run ignores it. */
  private noteEditedRules(): void {
    if (!this.unfinishedRun || this.setup.labRules || hasTableRules(this.unfinishedRun)) return;
    this.message =
      'This run keeps the rules it began with. A new run uses the rules as they are now.';
  }
}
