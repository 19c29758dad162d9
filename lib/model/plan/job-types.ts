import { appendTo } from "../../base/lists";
import { looseKey } from "./item-warnings";
import { workshopKey } from "./workshops";

/** Looks up types, and the jobs that have them. Letter case does not count, and nor do the commas that no type can hold. */
export class JobTypes {
  /** Each as it is first spelt. */
  readonly all: readonly string[];
  private readonly spellings = new Map<string, string>();
  /** Undefined for a loose key that several types share. */
  private readonly byLooseKey = new Map<string, string | undefined>();
  private readonly jobsByType = new Map<string, number[]>();

  constructor(jobs: readonly { types: readonly string[] }[]) {
    jobs.forEach(({ types }, job) => {
      for (const type of types) {
        if (this.find(type) === undefined) this.spellings.set(workshopKey(type), type);
        if (this.jobsOf(type).at(-1) !== job) appendTo(this.jobsByType, workshopKey(type), job);
      }
    });
    this.all = [...this.spellings.values()];
    for (const type of this.all)
      this.byLooseKey.set(looseKey(type), this.byLooseKey.has(looseKey(type)) ? undefined : type);
  }

  /** The type as the jobs spell it, if any has it. */
  find(text: string): string | undefined {
    return this.spellings.size === 0 ? undefined : this.spellings.get(workshopKey(text));
  }

  /** As `find`, but it forgives what is forgiven in a job's key, such as a closing full stop. */
  findLoosely(text: string): string | undefined {
    return this.spellings.size === 0 ? undefined : (this.find(text) ?? this.byLooseKey.get(looseKey(text)));
  }

  /** Their positions. */
  jobsOf(type: string): readonly number[] {
    return this.jobsByType.get(workshopKey(type)) ?? [];
  }
}
