import type { ReactNode } from "react";
import { Clock } from "@/lib/base/clock";
import { appendTo } from "@/lib/base/lists";
import { loadTimeOff } from "@/lib/features/tables/time-off";
import { shiftsInTimeOff } from "@/lib/model/plan/clashes";
import { identityOf } from "@/lib/model/plan/identity";
import { labelOf, type TimeOff } from "@/lib/model/plan/plan";
import { pairsBy } from "@/lib/model/result/view";
import { load } from "@/lib/web/page";
import { count, SHIFT } from "@/lib/wording/words";
import type { RotaProps } from "../result/part";
import { Notice } from "../ui/notice";

const MOST_TOLD = 5;

/** Time off that has been added since the rota was made, by the organiser or at a private link. */
export async function Clashes({ saved, view }: RotaProps): Promise<ReactNode> {
  const { report, plan, number } = saved;
  if (!report.rota || saved.isCurrent || (number < plan.lastResult && !saved.isPublished)) return null;
  const spellsOf = new Map<string, TimeOff[]>();
  for (const spell of await load((access) => loadTimeOff(access, plan.id))) appendTo(spellsOf, spell.worker, spell);
  const now = new Clock(report.rota.zone).now();
  const clashes = [...pairsBy(report, "worker")].flatMap(([worker, pairs]) =>
    shiftsInTimeOff(
      pairs.map(({ job }) => view.job(job)),
      spellsOf.get(identityOf(view.worker(worker))) ?? [],
      now,
    ).map((job) => `${labelOf(view.worker(worker))} on ${labelOf(job)}`),
  );
  if (clashes.length === 0) return null;
  return (
    <Notice tone="warning">
      Time off now overlaps {count(clashes.length, view.kind === "sessions" ? view.words.job : SHIFT)}:{" "}
      {clashes.slice(0, MOST_TOLD).join("; ")}
      {clashes.length > MOST_TOLD && "; and more"}.
    </Notice>
  );
}
