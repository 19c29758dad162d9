import type { ReactNode } from "react";
import { byReading } from "@/lib/base/order";
import { labelOf, type Labelled } from "@/lib/model/plan/plan";
import type { Sample } from "@/lib/model/result/overview";
import { capitalise, listOf } from "@/lib/wording/words";

interface Props<Key> {
  title: string;
  keys: Sample<Key>;
  find: (key: Key) => Labelled;
}

/** A line of names, cut short if there are many. */
export function MemberList<Key>({ title, keys, find }: Props<Key>): ReactNode {
  if (keys.total === 0) return null;
  const names = keys.first.map((key) => labelOf(find(key)));
  return (
    <p className="mt-2 text-muted">
      <span className="font-medium text-ink">{capitalise(title)}:</span> {listOf(names.sort(byReading), keys.total)}.
    </p>
  );
}
