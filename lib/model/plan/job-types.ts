import { appendTo } from "../../base/lists";
import { fold } from "./skills";

/** Looks up types, and the jobs that have them. Letter case does not count. */
export class JobTypes {
  /** Each as it is first spelt. */
  readonly all: readonly string[];
  private readonly spellings = new Map<string, string>();
  private readonly jobsByType = new Map<string, number[]>();

  constructor(jobs: readonly { types: readonly string[] }[]) {
    jobs.forEach(({ types }, job) => {
      for (const type of types) {
        if (this.find(type) === undefined) this.spellings.set(fold(type), type);
        if (this.jobsOf(type).at(-1) !== job) appendTo(this.jobsByType, fold(type), job);
      }
    });
    this.all = [...this.spellings.values()];
  }

  /** The type as the jobs spell it, if any has it. */
  find(text: string): string | undefined {
    return this.spellings.size === 0 ? undefined : this.spellings.get(fold(text));
  }

  /** Their positions. */
  jobsOf(type: string): readonly number[] {
    return this.jobsByType.get(fold(type)) ?? [];
  }
}
