/**
 * A stretch of time for one step of the search. Steps are measured in work, so that the same plan gives the same
 * rota on any machine, and the clock takes over only where the work would not fit.
 */
export class TimeBudget {
  private readonly began = performance.now();

  constructor(
    private readonly deadline: number,
    /** Asked often. True ends the search. */
    private readonly checkIn: () => boolean = () => false,
  ) {}

  get seconds(): number {
    return this.checkIn() ? 0 : Math.max(0, this.deadline - performance.now()) / 1000;
  }

  get isOver(): boolean {
    return this.seconds === 0;
  }

  /** A share of the time that is left. */
  part(share: number): TimeBudget {
    return new TimeBudget(performance.now() + share * 1000 * this.seconds, this.checkIn);
  }

  /** How far a step has come, from 0 to 1, given how much of its work is done. */
  progress(work: number): number {
    if (this.isOver) return 1;
    const time = (performance.now() - this.began) / (this.deadline - this.began);
    return Math.max(work, (time - GRACE) / (1 - GRACE));
  }
}

/** The share of its time in which a step goes by its work alone. */
const GRACE = 0.4;
