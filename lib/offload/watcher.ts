import { STAGES, type Progress, type Watcher } from "../model/result/progress";

const STOPPED = 0;
const STAGE = 1;
const ASSIGNED = 2;
const UPPER_BOUND = 3;
const SLOTS = 4;
/** After the slots: what is unmet, the penalty and its bound. A penalty of -1 stands for none. */
const SCORES = 3;
const BYTES = SLOTS * Int32Array.BYTES_PER_ELEMENT + SCORES * Float64Array.BYTES_PER_ELEMENT;

/** Progress and the wish to stop, in memory that two threads share: a thread that is searching reads no messages. */
export class SharedWatcher implements Watcher {
  private readonly slots: Int32Array;
  private readonly scores: Float64Array;

  /** `signal` gives the search up, with nothing to show for it. */
  constructor(
    readonly memory: SharedArrayBuffer = new SharedArrayBuffer(BYTES),
    readonly signal?: AbortSignal,
  ) {
    this.slots = new Int32Array(memory, 0, SLOTS);
    this.scores = new Float64Array(memory, this.slots.byteLength, SCORES);
  }

  report({ stage, assigned, upperBound, score }: Progress): void {
    this.scores.set(score ? [score.unmet, score.penalty, score.lowerBound] : [0, -1, 0]);
    Atomics.store(this.slots, ASSIGNED, assigned);
    Atomics.store(this.slots, UPPER_BOUND, upperBound);
    Atomics.store(this.slots, STAGE, 1 + STAGES.indexOf(stage));
  }

  /** Null until the search for a rota has begun. */
  get progress(): Progress | null {
    const [stage, assigned, upperBound] = [STAGE, ASSIGNED, UPPER_BOUND].map((slot) => Atomics.load(this.slots, slot));
    const [unmet, penalty, lowerBound] = this.scores;
    const score = penalty >= 0 && { score: { unmet, penalty, lowerBound } };
    return stage === 0 ? null : { stage: STAGES[stage - 1], assigned, upperBound, ...score };
  }

  stop(): void {
    Atomics.store(this.slots, STOPPED, 1);
  }

  isStopped(): boolean {
    return Atomics.load(this.slots, STOPPED) === 1;
  }
}
