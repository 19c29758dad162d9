import type { ReactNode } from "react";
import { takesAnswers, type Asking } from "@/lib/model/plan/collection";
import { Badge } from "../ui/badge";
import { LocalTime } from "../ui/local-time";

/** Whether answers are taken, and until when. `children` stand after the badge. */
export function AnswerStatus({ asked, children }: { asked: Asking; children?: ReactNode }): ReactNode {
  const isOpen = takesAnswers(asked);
  return (
    <p className="flex flex-wrap items-center gap-x-2 text-muted">
      <Badge tone={isOpen ? "good" : "plain"}>{isOpen ? "Taking answers" : "Closed"}</Badge>
      {children}
      {asked.deadline && asked.isOpen && (
        <span>
          {isOpen ? "until" : "since"} <LocalTime time={new Date(asked.deadline)} />
        </span>
      )}
    </p>
  );
}

export function AnswerBar({ answered, total }: { answered: number; total: number }): ReactNode {
  return (
    <div aria-hidden className="h-2 max-w-md overflow-hidden rounded-full bg-sunken">
      <div className="h-full bg-accent" style={{ width: `${(100 * answered) / (total || 1)}%` }} />
    </div>
  );
}
