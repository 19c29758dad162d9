import type { ReactNode } from "react";
import { titleOf } from "@/lib/model/plan/shift-words";
import type { SharedJob } from "@/lib/model/result/share";
import { unsaidTypeOf } from "@/lib/model/result/type-tones";

/** What a shift is called, with its type and its group. */
export function ShiftTitle({ shift }: { shift: SharedJob }): ReactNode {
  const title = titleOf(shift);
  const labels = [title, unsaidTypeOf({ ...shift, limit: 0 }, title), shift.group].filter(Boolean);
  return <bdi>{labels.join(" · ")}</bdi>;
}
