import Link from "next/link";
import type { ReactNode } from "react";
import { loadsOf, tellDifference } from "@/lib/plan/figures";
import { labelOf } from "@/lib/plan/plan";
import { describeRequest, type PairRequest } from "@/lib/plan/request";
import type { KeyPair, Move } from "@/lib/plan/result";
import { count, listOf } from "@/lib/plan/words";
import { askWhyNot, previewRequest } from "@/lib/runs/requests";
import { withinQuota } from "@/lib/threads/quota";
import { load } from "@/lib/web/page";
import { workerPath } from "@/lib/web/paths";
import { replyWith } from "@/lib/web/reply";
import { MoveList } from "../result/moves";
import type { PartProps } from "../result/part";
import { buttonStyle } from "../ui/button-style";
import { Notice } from "../ui/notice";
import { GrantButton } from "./grant-button";

function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label="Answer" className="card min-h-48 space-y-3 border-accent p-5">
      <h3 className="text-base font-semibold">{title}</h3>
      {children}
    </section>
  );
}

const MOST_NAMES = 5;

/** Whom a change for `worker` would displace. */
function Others({ moves, worker, view, query }: PartProps & { moves: Move[]; worker: string }): ReactNode {
  const others = moves.filter((move) => move.worker !== worker).length;
  const loads = loadsOf(view.result, "worker");
  const leftOut = moves.filter((move) => move.to.length === 0 && move.from.length === loads.get(move.worker));
  const names = leftOut.slice(0, MOST_NAMES).map((move) => labelOf(view.worker(move.worker)));
  return (
    <>
      <p>
        {others === 0
          ? "Nobody else would move."
          : `It would affect ${count(others, { one: "other", many: "others" })}.`}{" "}
        {leftOut.length > 0 && (
          <span className="font-medium text-warn">{listOf(names, leftOut.length)} would be left out.</span>
        )}
      </p>
      <MoveList moves={moves} view={view} query={query} />
    </>
  );
}

export async function WhyNotAnswer({ pair, ...part }: PartProps & { pair: KeyPair }): Promise<ReactNode> {
  const { saved, view } = part;
  const reply = await load((access) =>
    replyWith(() => withinQuota(access, () => askWhyNot(access, saved.plan.id, saved.number, pair))),
  );
  if (!reply.ok) return <Notice tone="error">{reply.error}</Notice>;
  const { obstacles, cost, granted } = reply.data;
  return (
    <Panel title={`Why not “${labelOf(view.job(pair.job))}”?`}>
      <p className="max-w-3xl">{obstacles.join(" ")}</p>
      <p className="max-w-3xl">
        {granted && <span className="font-medium">If it were granted:</span>} {cost.join(" ")}
      </p>
      {granted && (
        <>
          <Others {...part} moves={granted.moves} worker={pair.worker} />
          <Link
            href={workerPath(saved.plan.id, saved.number, { ...pair, ask: "move" })}
            prefetch={false}
            className={buttonStyle()}
          >
            Grant it, moving as few as possible…
          </Link>
        </>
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

export async function RequestPreview({ request, ...part }: PartProps & { request: PairRequest }): Promise<ReactNode> {
  const { saved, view } = part;
  const id = { planId: saved.plan.id, number: saved.number };
  const reply = await load((access) =>
    replyWith(() => withinQuota(access, () => previewRequest(access, id.planId, id.number, request))),
  );
  const title = `${describeRequest(request, view)}?`;
  if (!reply.ok) {
    return (
      <Panel title={title}>
        <Notice tone="error">This cannot be done. {reply.error}</Notice>
      </Panel>
    );
  }
  const { result } = reply.data.report;
  const [places, ...rest] = tellDifference(view, result);
  return (
    <Panel title={title}>
      <p className="max-w-3xl">
        <span className={result.assigned < view.result.assigned ? "font-medium text-warn" : "font-medium"}>
          {places}
        </span>{" "}
        {rest.join(" ")}
      </p>
      {reply.data.overruled.length > 0 && (
        <Notice tone="warning">{reply.data.overruled.join(" ")} Saving overrules that.</Notice>
      )}
      <Others {...part} moves={result.moves ?? []} worker={request.worker} />
      <p className="text-muted">
        Nothing is saved yet. {RULE_NOTES[request.ask]}
        {request.from !== undefined &&
          view.worker(request.worker).limit > 1 &&
          ` It also forbids the ${view.words.job.one} that they leave.`}
      </p>
      <div className="flex gap-2">
        <GrantButton to={id} request={request} />
        <Link
          href={workerPath(id.planId, id.number, { worker: request.worker })}
          prefetch={false}
          className={buttonStyle()}
        >
          Cancel
        </Link>
      </div>
    </Panel>
  );
}
