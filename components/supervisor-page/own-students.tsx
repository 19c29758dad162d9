import type { ReactNode } from "react";
import type { OwnStudent } from "@/lib/features/supervisors/placements";
import { labelOf } from "@/lib/model/plan/plan";
import type { PlanKind } from "@/lib/wording/words";
import { Section } from "../ui/section";
import { useWording } from "../ui/use-wording";

export function OwnStudents({ kind, students }: { kind: PlanKind; students: OwnStudent[] }): ReactNode {
  const { say } = useWording(kind);
  return (
    <Section title={say("supervising.students")} lead={say("supervising.students.lead", { count: students.length })}>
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
