import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { labelOf } from "@/lib/plan/plan";
import type { Assignment } from "@/lib/plan/result";
import { workerPath, type Question } from "@/lib/web/paths";
import { Menu } from "../ui/menu";
import { Name } from "../ui/name";
import { RuleMark } from "../ui/rule-mark";
import type { PartProps } from "./part";

interface Props extends Omit<PartProps, "query"> {
  pair: Assignment;
  shows: "worker" | "job";
}

/** One end of an assigned pair. While the result is current, it opens what can be done with the pair. */
export function PairChip({ saved, view, pair, shows }: Props): ReactNode {
  const { worker, job, rank, pinned } = pair;
  const face = (
    <>
      {pinned && <RuleMark rule="pin" />} <Name of={view[shows](pair[shows])} />{" "}
      {rank !== null && <span className="text-xs whitespace-nowrap text-muted">· {view.choice(rank)}</span>}
    </>
  );
  if (!saved.isCurrent) return <span className="block rounded-md bg-sunken px-2">{face}</span>;

  const to = (question: Omit<Question, "worker">): string =>
    workerPath(saved.plan.id, saved.number, { worker, ...question });
  const items = [
    pinned
      ? { label: "Remove the pin", href: to({ ask: "free", job }) }
      : { label: "Keep this", href: to({ ask: "keep", job }) },
    { label: "Move to…", href: to({ from: job }) },
    { label: "Not this one", href: to({ ask: "drop", job }) },
    ...(rank !== null && rank > 1
      ? [
          {
            label: view.worker(worker).limit > 1 ? "Why not a better choice?" : "Why not their first choice?",
            href: to({ ask: "why" }),
          },
        ]
      : []),
  ];
  return (
    <Menu items={items}>
      <button
        type="button"
        title={`Change: ${labelOf(view.worker(worker))} with ${labelOf(view.job(job))}`}
        className="rounded-md bg-sunken px-2 py-0.5 text-left hover:bg-accent-soft"
      >
        {face} <ChevronDown className="inline size-3.5 text-muted print:hidden" />
      </button>
    </Menu>
  );
}
