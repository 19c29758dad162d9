import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { EditCost, Option } from "@/lib/features/rota/hand-edit";
import { count } from "@/lib/wording/words";
import { POINT } from "../result/part";
import { Badge } from "../ui/badge";

/** Needs come before points, as they do in the search. */
export function CostBadge({ cost }: { cost?: EditCost<string> }): ReactNode {
  if (!cost) return null;
  const { unmet, penalty } = cost;
  if (unmet > 0) return <Badge tone="danger">Leaves a need unmet</Badge>;
  if (unmet < 0) return <Badge tone="good">Helps with a need</Badge>;
  if (penalty > 0) return <Badge tone="warning">Costs {count(penalty, POINT)}</Badge>;
  return penalty < 0 ? <Badge tone="good">Saves {count(-penalty, POINT)}</Badge> : <Badge>No cost</Badge>;
}

/** The limit that refuses a change, or else each rule and wish that it would touch. */
export function Consequences({ option: { fault, cost } }: { option: Option<string> }): ReactNode {
  const lines = (sentences: string[], colour: string): ReactNode =>
    sentences.map((sentence, at) => (
      <span key={at} className={clsx("block text-xs font-normal", colour)}>
        {sentence}{" "}
      </span>
    ));
  if (fault) return lines([fault], "text-danger");
  return (
    <>
      {lines(cost?.losses ?? [], "text-warn")}
      {lines(cost?.gains ?? [], "text-accent")}
    </>
  );
}

/** How the place is seen from a drop on it. */
export const outlookOf = ({ fault, cost }: Option<string>): "refused" | "costly" | "allowed" =>
  fault ? "refused" : cost && (cost.unmet || cost.penalty) > 0 ? "costly" : "allowed";
