import type { ReactNode } from "react";
import type { Summary } from "@/lib/model/result/report";
import { count } from "@/lib/wording/words";
import { Badge } from "./badge";

export function NeedsBadge({ summary: { score } }: { summary: Summary }): ReactNode {
  if (!score?.needs) return null;
  return <Badge tone="danger">{count(score.needs, { one: "need", many: "needs" })} unmet</Badge>;
}
