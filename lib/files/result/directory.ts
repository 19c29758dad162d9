import { appendTo } from "../../base/lists";
import { distinctlyNamed, labelOf, type Labelled } from "../../model/plan/plan";
import { withTimes } from "../../model/plan/shift-words";

type Entry = Labelled & { start?: string | null; end?: string | null; group?: string | null };

const fold = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");

/** The workers or jobs of a plan or a result, by each name that an export may show for them. */
export class Directory {
  private readonly byKey: Map<string, Entry>;
  private index: { byLabel: Map<string, string>; byName: Map<string, string[]> } | undefined;

  constructor(private readonly entries: Entry[]) {
    this.byKey = new Map(entries.map((entry) => [entry.key, entry]));
  }

  get(key: string): Entry | undefined {
    return this.byKey.get(key);
  }

  isCalled(key: string, name: string): boolean {
    return this.get(key)?.name === name || this.keysOf(name).includes(key);
  }

  /** The only key with this name. Among shifts with one name, it picks the one on the same day as the shift `near`. */
  find(name: string, near: string = ""): string | undefined {
    const dayOf = (key: string): string | undefined => this.get(key)?.start?.slice(0, 10);
    const all = this.keysOf(name);
    const keys = all.length > 1 && dayOf(near) ? all.filter((key) => dayOf(key) === dayOf(near)) : all;
    return this.indexed().byLabel.get(name) ?? (keys.length === 1 ? keys[0] : undefined);
  }

  private keysOf(name: string): string[] {
    return this.indexed().byName.get(fold(name)) ?? [];
  }

  private indexed(): NonNullable<Directory["index"]> {
    if (this.index) return this.index;
    const labels = distinctlyNamed(this.entries.map(withTimes)).map(labelOf);
    const byName = new Map<string, string[]>();
    this.entries.forEach(({ key, name }, at) => {
      for (const text of new Set([key, name ?? key, labels[at]].map(fold))) appendTo(byName, text, key);
    });
    return (this.index = { byLabel: new Map(labels.map((label, at) => [label, this.entries[at].key])), byName });
  }
}
