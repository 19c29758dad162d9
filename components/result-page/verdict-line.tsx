import type { ReactNode } from "react";
import { isBest } from "@/lib/model/result/key-figures";
import { headlineOf } from "@/lib/model/result/report";
import { shownVerdictOf } from "@/lib/model/result/success";
import { count } from "@/lib/wording/words";
import { AfterSaving } from "../rota/saving";
import { Badge } from "../ui/badge";
import type { PartProps } from "../result/part";
import { ResultActions } from "../result/result-actions";
import { StatusBadge } from "../result/status-badge";

/** All that stands above a rota's board. `unpublished` is how many shifts it gives or takes that staff have not been told of. */
export function VerdictLine({ unpublished, ...part }: PartProps & { unpublished?: number }): ReactNode {
  const { saved } = part;
  const { summary, kind } = part.overview;
  const verdict = shownVerdictOf(summary, kind);
  const needs = summary.score?.needs ?? 0;
  return (
    <section aria-label="Summary" className="flex flex-wrap items-center gap-x-3 gap-y-2 xl:flex-nowrap">
      <h2 className="min-w-0 xl:truncate" title={verdict}>
        <span className="text-base font-semibold tracking-tight">{headlineOf(summary)}.</span>{" "}
        <span className={isBest(summary) ? "text-accent" : "text-muted"}>{verdict}</span>
      </h2>
      <p className="mr-auto flex shrink-0 items-center gap-1.5">
        {needs > 0 && (
          <a href="#breaches" className="rounded-full">
            <Badge tone="danger">{count(needs, { one: "need", many: "needs" })} unmet</Badge>
          </a>
        )}
        <StatusBadge of={saved} />
      </p>
      {unpublished !== undefined && (
        <Badge tone={unpublished > 0 ? "warning" : "plain"}>
          {unpublished > 0
            ? `${count(unpublished, { one: "change", many: "changes" })} to publish`
            : "Same as published"}
        </Badge>
      )}
      <AfterSaving number={saved.number}>
        <ResultActions {...part} />
      </AfterSaving>
    </section>
  );
}
