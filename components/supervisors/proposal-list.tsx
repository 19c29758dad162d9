import type { ReactNode } from "react";
import type { PlanOverview } from "@/lib/features/plans/plans";
import { listProposals, type WaitingProposal } from "@/lib/features/supervisors/proposals";
import { PROJECT_FIELDS } from "@/lib/model/plan/consultation";
import { load } from "@/lib/web/page";
import { capitalise, count, WORDS } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { ForEditors } from "../ui/editors";
import { EmptyState } from "../ui/empty-state";
import { Paged } from "../ui/paged";
import { ApproveAllButton, DecisionButtons } from "./decision-buttons";

const KINDS = {
  add: { label: "New", tone: "good" },
  change: { label: "Change", tone: "plain" },
  withdraw: { label: "Withdraw", tone: "warning" },
} as const;

export async function ProposalList({ plan, page }: { plan: PlanOverview; page: number }): Promise<ReactNode> {
  const { group, job, worker } = WORDS[plan.kind];
  const proposals = await load((access) => listProposals(access, plan.id, page));
  if (proposals.total === 0)
    return (
      <EmptyState
        title="No proposal is waiting"
        lead={`When a ${group.one} proposes, edits or withdraws a ${job.one}, it waits here for your decision.`}
      />
    );
  // A withdrawal takes people's choices with it, so each is decided alone.
  const harmless = proposals.items.filter(({ proposal }) => proposal?.kind !== "withdraw");
  return (
    <Paged position={proposals} noun="proposals">
      {harmless.length > 1 && (
        <ForEditors>
          <ApproveAllButton planId={plan.id} proposals={harmless.map(({ id, stamp }) => ({ id, stamp }))} />
        </ForEditors>
      )}
      <ul aria-label="Proposals" className="card divide-y">
        {proposals.items.map((entry) => {
          const { id, stamp, supervisor, current, proposed, applicants } = entry;
          const kind = entry.proposal?.kind ?? "add";
          const { title } = current ?? proposed;
          return (
            <li key={id} className="flex flex-wrap items-start gap-x-6 gap-y-3 p-4">
              <div className="min-w-0 grow basis-80 space-y-2">
                <div>
                  <p className="font-semibold">
                    <bdi className="mr-2">{title}</bdi>
                    <Badge tone={KINDS[kind].tone}>{KINDS[kind].label}</Badge>
                  </p>
                  <p className="text-muted">
                    <bdi>{supervisor}</bdi>
                    {applicants > 0 && ` · chosen by ${count(applicants, worker)}`}
                    {applicants > 0 && kind === "withdraw" && ", who would lose that choice"}
                  </p>
                </div>
                {kind !== "withdraw" && <Values {...entry} />}
              </div>
              <ForEditors>
                <DecisionButtons
                  planId={plan.id}
                  proposal={{ id, stamp }}
                  title={title}
                  isWithdrawal={kind === "withdraw"}
                />
              </ForEditors>
            </li>
          );
        })}
      </ul>
    </Paged>
  );
}

/** Each value that would change, beside what it is now. */
function Values({ current, proposed }: WaitingProposal): ReactNode {
  const fields = PROJECT_FIELDS.filter((field) =>
    current ? current[field] !== proposed[field] : field !== "title" && proposed[field] !== "",
  );
  if (fields.length === 0) return <p className="text-muted">The plan has these values already.</p>;
  const show = (value: string | number): string | number => (value === "" ? "None" : value);
  return (
    <dl className="grid gap-x-4 gap-y-1 *:min-w-0 sm:grid-cols-[6rem_1fr]">
      {fields.map((field) => [
        <dt key={field} className="text-muted">
          {capitalise(field)}
        </dt>,
        <dd key={`${field} value`} dir="auto" className="whitespace-pre-line">
          {current && (
            <del className="block text-muted">
              <span className="sr-only">Now: </span>
              {show(current[field])}
            </del>
          )}
          <ins className="block no-underline">
            <span className="sr-only">Proposed: </span>
            {show(proposed[field])}
          </ins>
        </dd>,
      ])}
    </dl>
  );
}
