"use client";

import { clsx } from "clsx";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { Option } from "@/lib/features/rota/hand-edit";
import { workerPath } from "@/lib/web/paths";
import type { Reply } from "@/lib/web/reply";
import type { ResultId } from "../result/fix-buttons";
import { ReasonField } from "../result/reason-field";
import { Button } from "../ui/button";
import { buttonStyle } from "../ui/button-style";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { Toggle } from "../ui/toggle";
import { Working } from "../ui/working";
import { Consequences, CostBadge } from "./edit-cost";
import { optionFor, type Picked, type Target } from "./places";

interface Props {
  of: ResultId;
  picked: Picked;
  /** None while it is being worked out. */
  reply?: Reply<Option<string>[]>;
  onChoose: (to: Target, reason: string) => void;
  /** Turns to another place. */
  onPick: (other: Picked) => void;
  onClose: () => void;
}

type Kind = "give" | "swap" | "move";

const MOST_SHOWN = 50;
const KINDS: Record<"held" | "open", Partial<Record<Kind, string>>> = {
  held: { give: "Give to", swap: "Swap with", move: "Move to" },
  open: { give: "Give to", swap: "Bring someone over" },
};

const kindOf = ({ worker, job }: Target): Kind | null => (worker ? (job ? "swap" : "give") : job ? "move" : null);

/** All that dragging can do, for a keyboard or a finger. Each option gives its cost, or the limit that refuses it. */
export function PlaceDialog({
  of,
  picked: { place, label, isPinned, extra },
  reply,
  onChoose,
  onPick,
  onClose,
}: Props): ReactNode {
  const [kind, setKind] = useState<Kind>("give");
  const [search, setSearch] = useState("");
  const [reason, setReason] = useState("");
  const { worker, job, isCorrection } = place;
  const options = reply?.ok ? reply.data : [];
  const emptying = optionFor(options, {});
  const found = options.filter(
    (option) => kindOf(option.to) === kind && option.label.toLowerCase().includes(search.toLowerCase()),
  );
  return (
    <Dialog
      title={label}
      lead={
        isCorrection
          ? "This shift has started, so Assign never changes it. If it was worked otherwise, correct it here."
          : undefined
      }
      onClose={onClose}
    >
      <div className="space-y-3">
        {isCorrection ? (
          <p className="font-medium">{worker === undefined ? "Worked by" : "Worked instead"}</p>
        ) : (
          <Toggle
            label="Kind of change"
            options={KINDS[worker === undefined ? "open" : "held"]}
            value={kind}
            onChange={setKind}
          />
        )}
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className="input"
        />
        {!reply ? (
          <Working>Checking the rules…</Working>
        ) : !reply.ok ? (
          <Notice tone="error">{reply.error}</Notice>
        ) : (
          <ul aria-label="Options" className="card max-h-72 divide-y overflow-y-auto">
            {found.slice(0, MOST_SHOWN).map((option) => (
              <li key={JSON.stringify(option.to)}>
                <button
                  type="button"
                  aria-disabled={option.fault !== null}
                  onClick={() => option.fault === null && onChoose(option.to, reason)}
                  className={clsx(
                    "w-full px-3 py-2 text-left -outline-offset-2",
                    option.fault ? "cursor-not-allowed! text-muted" : "font-medium hover:bg-accent-soft",
                  )}
                >
                  <span className="flex items-start justify-between gap-2">
                    <span className="min-w-0">
                      {option.label}
                      {option.isExtra && <span className="font-normal">, as an extra</span>}
                    </span>
                    {option.cost && " "}
                    <CostBadge cost={option.cost} />
                  </span>{" "}
                  <Consequences option={option} />
                </button>
              </li>
            ))}
            {found.length === 0 && (
              <li className="p-3 text-muted">
                {kind === "move" && !search ? "No other shift has an open place." : "Nothing matches."}
              </li>
            )}
            {found.length > MOST_SHOWN && <li className="p-3 text-muted">Search to see the others.</li>}
          </ul>
        )}
        <ReasonField value={reason} onChange={setReason} />
        {worker !== undefined && isCorrection && (
          <Button className="w-full" onClick={() => onChoose({}, reason)}>
            Did not turn up
          </Button>
        )}
        {worker !== undefined && !isCorrection && (
          <div className="flex flex-wrap gap-2 *:grow">
            <Button onClick={() => onChoose({}, reason)}>Take off this shift</Button>
            <Link
              href={workerPath(of.planId, of.number, { worker, job, ask: isPinned ? "free" : "keep" })}
              prefetch={false}
              className={buttonStyle()}
            >
              {isPinned ? "Remove the pin" : "Pin it"}
            </Link>
            {extra && (
              <Button
                onClick={() => {
                  setKind("give");
                  setSearch("");
                  onPick(extra);
                }}
              >
                Add an extra
              </Button>
            )}
          </div>
        )}
        {!isCorrection && emptying && (emptying.cost ?? emptying.fault) && (
          <p className="text-xs">
            <span className="font-medium">If they are taken off:</span> <CostBadge cost={emptying.cost} />{" "}
            <Consequences option={emptying} />
          </p>
        )}
      </div>
    </Dialog>
  );
}
