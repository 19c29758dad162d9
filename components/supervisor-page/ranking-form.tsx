import { useState, useTransition, type ReactNode } from "react";
import type { Applicant, Applicants } from "@/lib/features/supervisors/applicants";
import { labelOf } from "@/lib/model/plan/plan";
import { listOf, WORDS, type PlanKind } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { useLeaveWarning } from "../me/private-page";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { Toggle } from "../ui/toggle";
import { ApplicantList } from "./applicant-list";
import type { PartProps } from "./part-props";
import { RankedList } from "./ranked-list";
import { draftOf, keepOnly, ranksOf, type RankingDraft } from "./ranking-draft";

const TITLE = "Your applicants";
const SWITCH = "h-11 w-17 shrink-0 rounded-lg border bg-surface text-sm font-medium tabular-nums";

export function SeenApplicants({ kind, applicants }: { kind: PlanKind; applicants: Applicants }): ReactNode {
  return (
    <Section
      title={TITLE}
      lead={applicants.total === 0 ? `Nobody has chosen your ${WORDS[kind].job.many} so far.` : undefined}
    >
      {applicants.total > 0 && (
        <ApplicantList applicants={applicants}>
          {({ rank, isVetoed }) =>
            isVetoed ? <Badge tone="danger">Vetoed</Badge> : rank && <Badge tone="good">Rank {rank}</Badge>
          }
        </ApplicantList>
      )}
    </Section>
  );
}

/** The applicants and their order take turns on the screen, so that nothing moves under a finger. */
export function RankingForm({ page, send, applicants }: PartProps & { applicants: Applicants }): ReactNode {
  const { job, worker } = WORDS[page.kind];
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
          aria-label={`Rank: ${labelOf(applicant)}`}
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
          {ranks.get(id) ?? "Rank"}
        </button>
        {(isVetoed || applicant.isVetoed || (mayVeto && !ruling)) && (
          <button
            type="button"
            aria-label={`Veto: ${labelOf(applicant)}`}
            aria-pressed={isVetoed}
            onClick={() =>
              change(isVetoed ? { vetoed: without(id).vetoed } : { ...without(id), vetoed: [...vetoed, id] })
            }
            className={`${SWITCH} aria-pressed:border-danger aria-pressed:bg-danger-soft aria-pressed:text-danger`}
          >
            {isVetoed ? "Vetoed" : "Veto"}
          </button>
        )}
      </>
    );
  };
  return (
    <Section title={TITLE}>
      <div className="space-y-4">
        <p className="-mt-2 text-sm text-muted">
          Rank your favourite first, in one order for all your {job.many}. Anyone unranked comes last, but may still be
          given to you. {mayVeto && "Someone whom you veto is not. "}No {worker.one} sees any of this.
        </p>
        {applicants.rankedByOrganiser.length > 0 && (
          <Notice tone="info">
            For {listOf(applicants.rankedByOrganiser)}, the organiser has a separate ranking, which counts in place of
            this one.
          </Notice>
        )}
        {isOvertaken && (
          <Notice tone="warning" action={<Button onClick={discard}>Show the saved ranking</Button>}>
            Your changes are still here. Save again to put them in place of the ranking that is saved now.
          </Notice>
        )}
        <div className="text-sm">
          <Toggle
            label="Part of your ranking"
            options={{ all: `Applicants (${applicants.items.length})`, order: `Your order (${order.length})` }}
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
              `${order.length} ranked${vetoed.length > 0 ? `, ${vetoed.length} vetoed` : ""}. Not saved yet.`
            ) : page.missing.includes("ranking") ? (
              "You have not ranked them yet."
            ) : (
              <span className="font-medium text-accent">Your ranking is saved.</span>
            )}
          </p>
          <Button variant="primary" pending={pending} onClick={save} className="min-h-11">
            Save ranking
          </Button>
        </div>
      </div>
    </Section>
  );
}
