import type { ReactNode } from "react";
import type { OwnStudent } from "@/lib/features/supervisors/placements";
import { labelOf } from "@/lib/model/plan/plan";
import { count, WORDS, type PlanKind } from "@/lib/wording/words";
import { Section } from "../ui/section";

export function OwnStudents({ kind, students }: { kind: PlanKind; students: OwnStudent[] }): ReactNode {
  const { worker } = WORDS[kind];
  return (
    <Section
      title={`Your ${worker.many}`}
      lead={
        students.length === 0 ? `You have no ${worker.many} this time.` : `You have ${count(students.length, worker)}.`
      }
    >
      {students.length > 0 && (
        <ul className="card divide-y border-accent">
          {students.map(({ email, project, ...student }, at) => (
            <li key={at} className="px-4 py-3">
              <p className="font-semibold">
                <bdi>{labelOf(student)}</bdi>
              </p>
              <p dir="auto">{project}</p>
              {email && (
                <a href={`mailto:${email.split("@").map(encodeURIComponent).join("@")}`} className="link text-sm">
                  {email}
                </a>
              )}
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
