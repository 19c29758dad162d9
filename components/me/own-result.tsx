import type { ReactNode } from "react";
import { tellSpan } from "@/lib/base/calendar";
import type { OwnPage } from "@/lib/features/collect/answers";
import { labelOf } from "@/lib/model/plan/plan";
import { titleOf } from "@/lib/model/plan/shift-words";
import { leftOutFact } from "@/lib/model/result/share";
import { word } from "@/lib/wording/word";
import { WORDS, type PlanKind } from "@/lib/wording/words";
import { OwnTimetable } from "./own-timetable";
import { Badge } from "../ui/badge";
import { Section } from "../ui/section";
import { Description } from "./description";

export function OwnResult({
  kind,
  share,
  descriptions,
}: NonNullable<OwnPage["published"]> & { kind: PlanKind }): ReactNode {
  const words = WORDS[kind];
  const described = new Map(Object.entries(descriptions));
  return share.jobs.length === 0 ? (
    <Section title="Your result">
      <div className="card space-y-2 p-4">
        <p className="font-semibold">We are sorry that you have no {words.job.one} this time.</p>
        <p>{word(leftOutFact(share), kind)}</p>
        <p className="text-muted">Ask the organiser what can be done next.</p>
      </div>
    </Section>
  ) : (
    <Section
      title={
        kind === "sessions" ? "Your timetable" : `Your ${share.jobs.length === 1 ? words.job.one : words.job.many}`
      }
      lead={share.zone && `Times are in ${share.zone}.`}
    >
      {kind === "sessions" ? (
        <OwnTimetable jobs={share.jobs} descriptions={descriptions} />
      ) : (
        <ul className="card divide-y border-accent">
          {share.jobs.map(({ start, end, rank, group, ...job }) => (
            <li key={job.key} className="px-4 py-3">
              <p className="font-semibold">
                <bdi className="mr-2">{start && end ? tellSpan({ start, end }) : labelOf(job)}</bdi>
                {rank && <Badge tone="good">Your choice {rank}</Badge>}
              </p>
              <p className="text-muted">{[start && titleOf(job), group].filter(Boolean).join(" · ")}</p>
              <Description text={described.get(job.key)} />
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
