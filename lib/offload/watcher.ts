import { STAGES, type Progress, type Watcher } from "../model/result/progress";

const STOPPED = 0;
const STAGE = 1;
const ASSIGNED = 2;
const UPPER_BOUND = 3;
const SLOTS = 4;

/** Progress and the wish to stop, in memory that two threads share: a thread that is searching reads no messages. */
export class SharedWatcher implements Watcher {
  private readonly slots: Int32Array;

  /** `signal` gives the search up, with nothing to show for it. */
  constructor(
    readonly memory: SharedArrayBuffer = new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT),
    readonly signal?: AbortSignal,
  ) {
    this.slots = new Int32Array(memory);
  }

  report({ stage, assigned, upperBound }: Progress): void {
    Atomics.store(this.slots, ASSIGNED, assigned);
    Atomics.store(this.slots, UPPER_BOUND, upperBound);
    Atomics.store(this.slots, STAGE, 1 + STAGES.indexOf(stage));
  }

  /** Null until the search for a rota has begun. */
  get progress(): Progress | null {
    const [stage, assigned, upperBound] = [STAGE, ASSIGNED, UPPER_BOUND].map((slot) => Atomics.load(this.slots, slot));
    return stage === 0 ? null : { stage: STAGES[stage - 1], assigned, upperBound };
  }

  stop(): void {
    Atomics.store(this.slots, STOPPED, 1);
  }

  isStopped(): boolean {
    return Atomics.load(this.slots, STOPPED) === 1;
  }
}
