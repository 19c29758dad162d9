import type { ReactNode } from "react";
import { tellSpan } from "@/lib/base/calendar";
import { isTimed, labelOf } from "@/lib/model/plan/plan";
import { tellLoad } from "@/lib/model/result/key-figures";
import type { Register } from "@/lib/model/result/registers";
import { formatNumber } from "@/lib/wording/words";
import { WorkerLink } from "../result/worker-link";
import type { SessionPart } from "./session-part";

const MOST_NAMES = 300;

export function BySession({ saved, registers, sessions }: SessionPart & { sessions: Register[] }): ReactNode {
  return (
    <ul aria-label="Sessions" className="grid items-start gap-3 sm:grid-cols-2 lg:grid-cols-4">
      {sessions.map(({ session, title, pupils }) => (
        <li key={session.key} className="card min-w-0 p-4">
          <h3 className="font-semibold">
            <bdi>{title}</bdi>
          </h3>
          <p className="text-xs text-muted">
            {isTimed(session) && `${tellSpan(session)} · `}
            {tellLoad(pupils.length, session.limit)} taken
          </p>
          <ul className="mt-2 space-y-1 empty:hidden">
            {pupils.slice(0, MOST_NAMES).map((pupil) => (
              <li key={pupil.key} className="flex justify-between gap-2">
                <WorkerLink saved={saved} of={pupil}>
                  <bdi>{labelOf(pupil)}</bdi>
                </WorkerLink>{" "}
                <span className="text-muted">{registers.classOf(pupil)}</span>
              </li>
            ))}
            {pupils.length > MOST_NAMES && (
              <li className="text-muted">And {formatNumber(pupils.length - MOST_NAMES)} more, in its register.</li>
            )}
          </ul>
        </li>
      ))}
    </ul>
  );
}
