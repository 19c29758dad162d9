import type { ReactNode } from "react";
import { titleFact, titleOf } from "@/lib/model/plan/shift-words";
import type { SharedJob } from "@/lib/model/result/share";
import { unsaidTypeOf } from "@/lib/model/result/type-tones";
import { useWording } from "../../ui/use-wording";

/** What a shift is called, with its type and its group. */
export function ShiftTitle({ shift }: { shift: SharedJob }): ReactNode {
  const { word } = useWording();
  const labels = [word(titleFact(shift)), unsaidTypeOf({ ...shift, limit: 0 }, titleOf(shift)), shift.group].filter(
    Boolean,
  );
  return <bdi>{labels.join(" · ")}</bdi>;
}
