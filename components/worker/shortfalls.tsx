import type { ReactNode } from "react";
import type { WorkerPage, WorkerPart } from "@/lib/features/results/result-pages";
import { hasWeeks } from "@/lib/model/result/report";
import { jobsToldOf, missedWishesFact } from "@/lib/model/result/shortfalls";
import type { Mark } from "@/lib/model/result/week-marks";
import { resultPath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { formatNumber } from "@/lib/wording/words";
import { BoardLink } from "../result/board-link";
import { GRAVITY } from "../result/gravity";
import { Section } from "../ui/section";

/** Where the result falls short for one person. */
export function Shortfalls({ saved, overview, names, part }: WorkerPage & { part: WorkerPart }): ReactNode {
  const { breaches, wishes } = part.shortfalls;
  const marks = breaches.items.map((breach): Mark => ({ ...breach, gravity: breach.need ? "need" : "soft" }));
  if (wishes) {
    const reason = missedWishesFact(wishes, names);
    marks.push({ worker: wishes.worker, job: jobsToldOf(wishes).at(0), gravity: "wish", reason });
  }
  if (marks.length === 0) return null;
  return (
    <Section title="Rules and wishes">
      <ul className="card divide-y">
        {marks.map((mark, at) => {
          const { Icon, name } = GRAVITY[mark.gravity];
          const reason = word(mark.reason, names.kind);
          return (
            <li key={at} data-gravity={mark.gravity} className="flex items-start gap-2.5 px-4 py-2.5">
              <Icon className="mt-1 size-4 shrink-0 text-(--gravity)" />
              <p className="min-w-0 grow py-0.5">
                <span className="font-medium">{name}.</span> {reason}
              </p>
              {hasWeeks(overview.summary) && (
                <BoardLink path={resultPath(saved.plan.id, saved.number)} spot={mark} about={reason} />
              )}
            </li>
          );
        })}
        {breaches.total > breaches.size && (
          <li className="px-4 py-2.5 text-muted">
            And {formatNumber(breaches.total - breaches.size)} more, in the result’s workbook.
          </li>
        )}
      </ul>
    </Section>
  );
}
