import { useState, useTransition, type ReactNode } from "react";
import type { Applicant, Applicants } from "@/lib/features/supervisors/applicants";
import { labelOf } from "@/lib/model/plan/plan";
import { list } from "@/lib/wording/fact";
import { type PlanKind } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { useLeaveWarning } from "../me/private-page";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { Toggle } from "../ui/toggle";
import { useWording } from "../ui/use-wording";
import { ApplicantList } from "./applicant-list";
import type { PartProps } from "./part-props";
import { RankedList } from "./ranked-list";
import { draftOf, keepOnly, ranksOf, type RankingDraft } from "./ranking-draft";

const SWITCH = "h-11 w-17 shrink-0 rounded-lg border bg-surface text-sm font-medium tabular-nums";

export function SeenApplicants({ kind, applicants }: { kind: PlanKind; applicants: Applicants }): ReactNode {
  const { say } = useWording(kind);
  return (
    <Section
      title={say("supervising.applicants")}
      lead={applicants.total === 0 ? say("supervising.applicants.none") : undefined}
    >
      {applicants.total > 0 && (
        <ApplicantList applicants={applicants}>
          {({ rank, isVetoed }) =>
            isVetoed ? (
              <Badge tone="danger">{say("supervising.vetoed")}</Badge>
            ) : (
              rank && <Badge tone="good">{say("supervising.ranked", { rank })}</Badge>
            )
          }
        </ApplicantList>
      )}
    </Section>
  );
}

/** The applicants and their order take turns on the screen, so that nothing moves under a finger. */
export function RankingForm({ page, send, applicants }: PartProps & { applicants: Applicants }): ReactNode {
  const { say } = useWording(page.kind);
  const mayVeto = page.asked?.applicants === "veto";
  const [draft, setDraft] = useState<(RankingDraft & { stamp: string }) | null>(null);
  const [view, setView] = useState<"all" | "order">("all");
  const [error, setError] = useState("");
  const [isOvertaken, setOvertaken] = useState(false);
  const [pending, startSaving] = useTransition();

  useLeaveWarning(draft !== null);

  const names = new Map(applicants.items.map((applicant) => [applicant.id, labelOf(applicant)]));
  const shown = draft ?? { ...draftOf(applicants.items), stamp: applicants.stamp };
  const { vetoed } = shown;
  // Someone may have changed their choices since the draft was begun.
  const order = keepOnly(shown.order, (id) => names.has(id));
  const ranks = ranksOf(order);

  const change = (parts: Partial<RankingDraft>): void => {
    setError("");
    setDraft({ ...shown, order, ...parts });
  };
  const without = (id: number): RankingDraft => ({
    order: keepOnly(order, (other) => other !== id),
    vetoed: vetoed.filter((other) => other !== id),
  });
  const save = (): void =>
    startSaving(async () => {
      const stamp = isOvertaken ? applicants.stamp : shown.stamp;
      const reply = await send({ action: "rank", stamp, ranks: [...ranks], vetoed });
      setError(reply.ok ? "" : reply.error);
      setOvertaken(!reply.ok && Boolean(reply.isConflict));
      // What was refused is still to be saved, and so is anything that was changed while this was on its way.
      const saved = reply.ok ? reply.data.applicants?.stamp : undefined;
      setDraft((now) => (reply.ok && now === draft ? null : { ...(now ?? shown), stamp: saved ?? stamp }));
    });
  const discard = (): void => {
    setDraft(null);
    setOvertaken(false);
    setError("");
  };

  const controls = (applicant: Applicant): ReactNode => {
    const { id, ruling } = applicant;
    const isVetoed = vetoed.includes(id);
    return (
      <>
        <button
          type="button"
          aria-label={say("supervising.button", { action: say("supervising.rank"), name: labelOf(applicant) })}
          aria-pressed={ranks.has(id)}
          onClick={() =>
            change(
              ranks.has(id)
                ? { order: without(id).order }
                : { ...without(id), order: [...order, { id, isTied: false }] },
            )
          }
          className={`${SWITCH} aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent`}
        >
          {ranks.get(id) ?? say("supervising.rank")}
        </button>
        {(isVetoed || applicant.isVetoed || (mayVeto && !ruling)) && (
          <button
            type="button"
            aria-label={say("supervising.button", { action: say("supervising.veto"), name: labelOf(applicant) })}
            aria-pressed={isVetoed}
            onClick={() =>
              change(isVetoed ? { vetoed: without(id).vetoed } : { ...without(id), vetoed: [...vetoed, id] })
            }
            className={`${SWITCH} aria-pressed:border-danger aria-pressed:bg-danger-soft aria-pressed:text-danger`}
          >
            {isVetoed ? say("supervising.vetoed") : say("supervising.veto")}
          </button>
        )}
      </>
    );
  };
  return (
    <Section title={say("supervising.applicants")}>
      <div className="space-y-4">
        <p className="-mt-2 text-sm text-muted">{say("supervising.advice", { mayVeto })}</p>
        {applicants.rankedByOrganiser.length > 0 && (
          <Notice tone="info">{say("supervising.overruled", { jobs: list(applicants.rankedByOrganiser) })}</Notice>
        )}
        {isOvertaken && (
          <Notice tone="warning" action={<Button onClick={discard}>{say("supervising.showSaved")}</Button>}>
            {say("supervising.overtaken")}
          </Notice>
        )}
        <div className="text-sm">
          <Toggle
            label={say("supervising.parts")}
            options={{
              all: say("supervising.applicants.part", { count: applicants.items.length }),
              order: say("supervising.order.part", { count: order.length }),
            }}
            value={view}
            onChange={setView}
          />
        </div>
        <div hidden={view !== "all"}>
          <ApplicantList applicants={applicants} isByName>
            {controls}
          </ApplicantList>
        </div>
        {view === "order" && (
          <RankedList order={order} nameOf={(id) => names.get(id) ?? ""} onChange={(next) => change({ order: next })} />
        )}
        <div className="save-bar sticky bottom-0 z-10 -mx-4 flex min-h-17 items-center gap-3 border-t bg-page px-4 py-3 text-sm">
          <p role="status" className="min-w-0 grow">
            {error ? (
              <span className="text-danger">{error}</span>
            ) : draft ? (
              say("supervising.unsaved", { ranked: order.length, vetoed: vetoed.length })
            ) : page.missing.includes("ranking") ? (
              say("supervising.unranked")
            ) : (
              <span className="font-medium text-accent">{say("supervising.saved")}</span>
            )}
          </p>
          <Button variant="primary" pending={pending} onClick={save} className="min-h-11">
            {say("supervising.save")}
          </Button>
        </div>
      </div>
    </Section>
  );
}
