"use client";

import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { Displaced } from "@/lib/features/assign/questions";
import type { KeyPair } from "@/lib/model/plan/plan";
import type { PairRequest } from "@/lib/model/result/pair-request";
import { workerPath } from "@/lib/web/paths";
import { count, formatNumber } from "@/lib/wording/words";
import type { ResultId } from "../result/fix-buttons";
import { MoveRows } from "../result/move-rows";
import { ReasonField } from "../result/reason-field";
import { useAnswer } from "../result/use-answer";
import { Button } from "../ui/button";
import { buttonStyle } from "../ui/button-style";
import { ForEditors } from "../ui/editors";
import { Notice } from "../ui/notice";
import { Working } from "../ui/working";
import { GrantButton } from "./grant-button";

const MOVES_AT_FIRST = 10;
const WORKING = <Working>Working it out…</Working>;

function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label="Answer" className="card min-h-48 space-y-3 border-accent p-5">
      <h3 className="text-base font-semibold">{title}</h3>
      {children}
    </section>
  );
}

function Others({ others, leftOut, moves, total }: Displaced): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? moves : moves.slice(0, MOVES_AT_FIRST);
  return (
    <>
      <p>
        {others === 0
          ? "Nobody else would move."
          : `It would affect ${count(others, { one: "other", many: "others" })}.`}{" "}
        {leftOut && <span className="font-medium text-warn">{leftOut} would be left out.</span>}
      </p>
      {shown.length > 0 && <MoveRows rows={shown} />}
      {shown.length < moves.length ? (
        <Button onClick={() => setWhole(true)}>Show {formatNumber(moves.length - shown.length)} more</Button>
      ) : (
        shown.length < total && <p className="text-muted">And {formatNumber(total - shown.length)} more.</p>
      )}
    </>
  );
}

interface WhyNotProps {
  of: ResultId;
  title: string;
  pair: KeyPair;
  /** False once the plan has changed, when the answer still holds for the result but cannot be acted on. */
  mayGrant: boolean;
}

export function WhyNotAnswer({ of: { planId, number }, title, pair, mayGrant }: WhyNotProps): ReactNode {
  const reply = useAnswer(planId, { kind: "whyNot", number, ...pair });
  if (!reply) return WORKING;
  if (!reply.ok) return <Notice tone="error">{reply.error}</Notice>;
  const { obstacles, cost, displaced } = reply.data;
  return (
    <Panel title={title}>
      <p className="max-w-3xl">{obstacles.join(" ")}</p>
      <p className="max-w-3xl">
        {displaced && <span className="font-medium">If it were granted:</span>} {cost.join(" ")}
      </p>
      {displaced && <Others {...displaced} />}
      {!mayGrant && (
        <p className="text-muted">This is the answer for the plan as it was when result {number} was made.</p>
      )}
      {displaced && mayGrant && (
        <Link href={workerPath(planId, number, { ...pair, ask: "move" })} prefetch={false} className={buttonStyle()}>
          Grant it, moving as few as possible…
        </Link>
      )}
    </Panel>
  );
}

const RULE_NOTES: Record<PairRequest["ask"], string> = {
  keep: "This pins the pair, so that every later result has it.",
  move: "This pins the pair, so that every later result has it.",
  drop: "This forbids the pair, so that no later result has it.",
  free: "Later results are then free to have this pair or not.",
};

interface PreviewProps {
  of: ResultId;
  title: string;
  request: PairRequest;
  /** Anything else that saving does. */
  note?: string;
}

export function RequestPreview({ of, title, request, note }: PreviewProps): ReactNode {
  const reply = useAnswer(of.planId, { kind: "preview", number: of.number, request });
  const [reason, setReason] = useState("");
  if (!reply) return WORKING;
  if (!reply.ok) {
    return (
      <Panel title={title}>
        <Notice tone="error">This cannot be done. {reply.error}</Notice>
      </Panel>
    );
  }
  const { difference, costsPlaces, overruled, displaced } = reply.data;
  const [places, ...rest] = difference;
  return (
    <Panel title={title}>
      <p className="max-w-3xl">
        <span className={costsPlaces ? "font-medium text-warn" : "font-medium"}>{places}</span> {rest.join(" ")}
      </p>
      {overruled.length > 0 && <Notice tone="warning">{overruled.join(" ")} Saving overrules that.</Notice>}
      <Others {...displaced} />
      <p className="text-muted">
        Nothing is saved yet. {RULE_NOTES[request.ask]} {note}
      </p>
      <ForEditors>
        <div className="max-w-xl">
          <ReasonField value={reason} onChange={setReason} />
        </div>
      </ForEditors>
      <div className="flex gap-2">
        <GrantButton to={of} request={{ ...request, reason }} />
        <Link
          href={workerPath(of.planId, of.number, { worker: request.worker })}
          prefetch={false}
          className={buttonStyle()}
        >
          Cancel
        </Link>
      </div>
    </Panel>
  );
}
