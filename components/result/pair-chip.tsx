"use client";

import type { ReactNode } from "react";
import type { Labelled } from "@/lib/model/plan/plan";
import { workerPath, type Question } from "@/lib/web/paths";
import { Menu } from "../ui/menu";
import { Name } from "../ui/name";
import { RuleMark } from "../ui/rule-mark";

interface Props {
  of: { planId: string; number: number };
  /** Where it is not, an appeal is all that is left. */
  isChangeable: boolean;
  worker: string;
  job: string;
  shown: Labelled;
  pinned?: boolean;
  choice?: string;
  /** How to ask for a better choice, where there is one. */
  appeal?: string;
}

/** One end of an assigned pair, which opens what can be done with it. The browser builds the links, since a page has hundreds. */
export function PairChip({ of, isChangeable, worker, job, shown, pinned, choice, appeal }: Props): ReactNode {
  const face = (
    <>
      {pinned && <RuleMark rule="pin" />} <Name of={shown} />{" "}
      {choice && <span className="text-xs whitespace-nowrap text-muted">· {choice}</span>}
    </>
  );
  if (!isChangeable && !appeal) return <span className="block rounded-md bg-sunken px-2">{face}</span>;

  const to = (question: Omit<Question, "worker">): string => workerPath(of.planId, of.number, { worker, ...question });
  const changes = [
    pinned
      ? { label: "Remove the pin", href: to({ ask: "free", job }) }
      : { label: "Keep this", href: to({ ask: "keep", job }) },
    { label: "Move to…", href: to({ from: job }) },
    { label: "Not this one", href: to({ ask: "drop", job }) },
  ];
  const items = [...(isChangeable ? changes : []), ...(appeal ? [{ label: appeal, href: to({ ask: "why" }) }] : [])];
  return (
    <Menu items={items}>
      <button type="button" title={isChangeable ? "Keep, move or rule out" : appeal} className="pair-chip">
        {face}
      </button>
    </Menu>
  );
}
