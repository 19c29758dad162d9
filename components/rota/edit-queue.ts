/** The board's changes, which show at once and are saved one after another. It outlives the page of any one result. */
import { dateOf } from "@/lib/base/calendar";
import { editByHand, setLeave, undoOnBoard } from "@/lib/features/rota/actions";
import type { HandEdit } from "@/lib/features/rota/hand-edit";
import { reversed, type BoardChange, type Effect } from "@/lib/model/board/board-changes";
import type { Reply } from "@/lib/web/reply";
import type { ResultId } from "../result/fix-buttons";
import { beginCall } from "../ui/unsaved";
import { showError, UNANSWERED } from "../ui/use-action";

type Change = BoardChange<HandEdit>;

interface Step {
  /** None to undo what was done before the board was opened, or by other means. */
  change?: Change;
  isUndo?: true;
  /** Of the result that it made, once it is saved. */
  number?: number;
}

export interface QueueState {
  /** The result that the steps start from. */
  base?: ResultId;
  steps: Step[];
  done: Change[];
  undone: Change[];
}

export const NO_CHANGES: QueueState = { steps: [], done: [], undone: [] };

/** Whether the steps start from result `number`, or pass through it. */
export const leadsThrough = ({ base, steps }: QueueState, number: number): boolean =>
  base?.number === number || steps.some((step) => step.number === number);

/** The steps that result `number` does not show yet. */
export const stepsAfter = (state: QueueState, number: number): Step[] =>
  leadsThrough(state, number) ? state.steps.filter((step) => (step.number ?? Infinity) > number) : [];

export const effectsOf = (steps: Step[]): Effect[] =>
  steps.flatMap(({ change, isUndo }) => (!change ? [] : isUndo ? reversed(change.effect) : change.effect));

function send(of: ResultId, { change, isUndo }: Step): Promise<Reply<number>> {
  if (change?.edit && !isUndo) return editByHand({ ...of, edit: change.edit });
  const leave = isUndo ? undefined : change?.effect.leave;
  return leave
    ? setLeave({ ...of, worker: leave.worker, date: dateOf(leave.day), isOff: leave.isOff })
    : undoOnBoard(of);
}

export class EditQueue {
  private state = NO_CHANGES;
  private readonly listeners = new Set<() => void>();
  private saving: Promise<void> = Promise.resolve();

  /** `redraw` is for when no board is there to ask for the new result, or someone else has changed the plan. */
  constructor(private readonly redraw: () => void) {}

  readonly read = (): QueueState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Tells it which result the board shows. The history of changes ends at one that they did not lead to. */
  arriveAt(of: ResultId): void {
    const { steps } = this.state;
    if (leadsThrough(this.state, of.number)) this.set({ base: of, steps: stepsAfter(this.state, of.number) });
    else if (steps.every(({ number }) => number !== undefined)) this.set({ ...NO_CHANGES, base: of });
  }

  make(change: Change): void {
    this.add({ change }, { done: [...this.state.done, change], undone: [] });
  }

  undo(): void {
    const { done, undone } = this.state;
    const change = done.at(-1);
    this.add({ change, isUndo: true }, { done: done.slice(0, -1), undone: change ? [...undone, change] : [] });
  }

  redo(): void {
    const { done, undone } = this.state;
    const change = undone.at(-1);
    if (change) this.add({ change }, { done: [...done, change], undone: undone.slice(0, -1) });
  }

  /** The latest result, once all that is waiting has been saved. */
  async settled(): Promise<ResultId | undefined> {
    await this.saving;
    return this.latest();
  }

  private latest(): ResultId | undefined {
    const { base, steps } = this.state;
    return base && { ...base, number: steps.findLast(({ number }) => number !== undefined)?.number ?? base.number };
  }

  private set(changes: Partial<QueueState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }

  private add(step: Step, history: Pick<QueueState, "done" | "undone">): void {
    this.set({ ...history, steps: [...this.state.steps, step] });
    const endCall = beginCall();
    this.saving = this.saving.then(() => this.save(step)).then(endCall);
  }

  private async save(step: Step): Promise<boolean> {
    const of = this.latest();
    if (!of || !this.state.steps.includes(step)) return true;
    const reply = await send(of, step).catch(() => UNANSWERED);
    const { steps, done, undone } = this.state;
    if (reply.ok) {
      this.set({ steps: steps.map((each) => (each === step ? { ...step, number: reply.data } : each)) });
      if (this.listeners.size === 0) this.redraw();
      return true;
    }
    showError(reply.error);
    const isConflict = "isConflict" in reply;
    // What follows a lost undo, or someone else's change, was meant for another rota.
    const isLost = (change?: Change): boolean => isConflict || Boolean(step.isUndo) || change === step.change;
    this.set({
      steps: steps.filter(({ change, number }) => number !== undefined || !isLost(change)),
      done: done.filter((change) => !isLost(change)),
      undone: undone.filter((change) => !isLost(change)),
    });
    if (isConflict) this.redraw();
    return false;
  }
}
