import {
  act,
  readSave,
  SaveError,
  startRun,
  type Action,
  type Outcome,
  type Run,
  type RunSetup,
} from '../../arena/index.js';
import { formatRulebook, type Rulebook } from '../../rules/index.js';
import { takeOfferedRules } from '../../ui/handoff.js';
import { dropOtherSeed, seedInAddress } from './address.js';
import { readClassicRules } from './classic-rules.js';
import { Playback } from './playback.js';
import { RepeatGuard } from './repeat-guard.js';
import { SaveSlot } from './save-slot.js';

/** Outlives the view, so that a visit to the Lab loses nothing even where storage is blocked. */
const slot = new SaveSlot();

/** Changes whenever the buttons on offer do. */
export function screenOf(run?: Run): string {
  if (!run) return 'title';
  const choosing = run.phase.kind === 'camp' && run.phase.offers.length > 0;
  return choosing ? 'boons' : run.phase.kind;
}

/** One visit to the game: which run is up, and all that the player can ask of it. */
export class Session {
  onChange = (): void => {};
  readonly slot = slot;
  readonly playback = new Playback(() => this.onChange());
  readonly guard = new RepeatGuard(() => this.onChange());
  readonly classic = readClassicRules();
  /** What the title screen starts from. Without `labRules`, the classic rules. */
  seed = seedInAddress() ?? '';
  labRules: Rulebook | undefined = takeOfferedRules();
  message?: string;
  /** Asked before a run in progress is replaced. */
  question?: { text: string; proceed: () => void };
  private atTitle = false;
  private agreedToReplace?: Run;

  constructor() {
    slot.catchUp();
    const { run } = slot;
    if (this.labRules) this.offerNewRun('Start a new run with the rules from the Lab?');
    else if (run && this.seed && this.seed !== run.seed) {
      this.offerNewRun(`This link is for the seed “${this.seed}”. Start a new run with it?`);
    } else if (import.meta.env.DEV) this.noteEditedRules();
    addEventListener('storage', this.followOtherTab);
  }

  close(): void {
    removeEventListener('storage', this.followOtherTab);
    this.onChange = () => {};
    this.playback.skip();
  }

  /** The run on screen: none at the title. */
  get run(): Run | undefined {
    return this.atTitle ? undefined : slot.run;
  }

  get unfinishedRun(): Run | undefined {
    return slot.run?.phase.kind === 'over' ? undefined : slot.run;
  }

  play(action: Action): void {
    if (this.followOtherTab() || !this.run) return;
    const outcome = act(this.run, action);
    if (outcome.run !== this.run) this.commit(outcome);
  }

  start(setup: RunSetup): void {
    this.replaceRun('Start a new run?', startRun(setup));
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
    this.agreedToReplace = undefined;
    this.guard.screenChanged();
    this.playback.skip();
  }

  answer(agreed: boolean): void {
    const { question } = this;
    this.question = undefined;
    if (agreed) question?.proceed();
    else if (this.run) {
      this.labRules = undefined;
      dropOtherSeed(this.run.seed);
    }
    this.onChange();
  }

  tell(message?: string): void {
    this.message = message;
    this.onChange();
  }

  private readonly followOtherTab = (): boolean => {
    if (!slot.catchUp()) return false;
    this.message = 'The run moved on in another tab. This tab has caught up with it.';
    this.playback.skip();
    return true;
  };

  private ask(text: string, proceed: () => void): void {
    const { unfinishedRun } = this;
    if (!unfinishedRun || unfinishedRun === this.agreedToReplace) return proceed();
    this.question = { text, proceed };
    this.onChange();
  }

  private offerNewRun(text: string): void {
    this.ask(text, () => {
      this.atTitle = true;
      this.agreedToReplace = slot.run;
    });
  }

  private replaceRun(text: string, outcome: Outcome): void {
    slot.catchUp();
    this.ask(text, () => {
      this.commit(outcome);
      this.seed = '';
      dropOtherSeed(outcome.run.seed);
    });
  }

  /** Saves first, so that closing the tab during the animation loses nothing. */
  private commit({ run, beats }: Outcome): void {
    if (screenOf(run) !== screenOf(this.run)) this.guard.screenChanged();
    slot.save(run);
    this.atTitle = false;
    this.message = undefined;
    this.playback.play(beats);
  }

  /** For the designer who edits classic.json, and would wonder why the run ignores it. */
  private noteEditedRules(): void {
    const [kept, now] = [this.unfinishedRun?.rulebook, this.classic.rulebook];
    if (!kept || !now || formatRulebook(kept) === formatRulebook(now)) return;
    this.message =
      'This run keeps the rules it began with. A new run uses classic.json as it is now.';
  }
}
