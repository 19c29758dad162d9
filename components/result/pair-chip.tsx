"use client";

import type { ReactNode } from "react";
import type { Labelled } from "@/lib/plan/plan";
import { workerPath, type Question } from "@/lib/web/paths";
import { Menu } from "../ui/menu";
import { Name } from "../ui/name";
import { RuleMark } from "../ui/rule-mark";

interface Props {
  /** The result, while it is current and so can be changed. */
  of?: { planId: string; number: number };
  worker: string;
  job: string;
  shown: Labelled;
  pinned?: boolean;
  choice?: string;
  /** How to ask for a better choice, where there is one. */
  appeal?: string;
}

/** One end of an assigned pair, which opens what can be done with it. The browser builds the links, since a page has hundreds. */
export function PairChip({ of, worker, job, shown, pinned, choice, appeal }: Props): ReactNode {
  const face = (
    <>
      {pinned && <RuleMark rule="pin" />} <Name of={shown} />{" "}
      {choice && <span className="text-xs whitespace-nowrap text-muted">· {choice}</span>}
    </>
  );
  if (!of) return <span className="block rounded-md bg-sunken px-2">{face}</span>;

  const to = (question: Omit<Question, "worker">): string => workerPath(of.planId, of.number, { worker, ...question });
  const items = [
    pinned
      ? { label: "Remove the pin", href: to({ ask: "free", job }) }
      : { label: "Keep this", href: to({ ask: "keep", job }) },
    { label: "Move to…", href: to({ from: job }) },
    { label: "Not this one", href: to({ ask: "drop", job }) },
    ...(appeal ? [{ label: appeal, href: to({ ask: "why" }) }] : []),
  ];
  return (
    <Menu items={items}>
      <button type="button" title="Keep, move or rule out" className="pair-chip">
        {face}
      </button>
    </Menu>
  );
}
