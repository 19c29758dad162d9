import type { ReactNode } from "react";
import { dayOf, clocksFact, dateFact } from "@/lib/base/calendar";
import { appendTo } from "@/lib/base/lists";
import { isTimed } from "@/lib/model/plan/plan";
import { sessionTitle } from "@/lib/model/plan/workshops";
import type { SharedJob } from "@/lib/model/result/share";
import { useWording } from "../ui/use-wording";
import { Description } from "./description";
import { Badge } from "../ui/badge";

interface Props {
  /** In order of time. */
  jobs: SharedJob[];
  /** By the session's key. */
  descriptions: Record<string, string>;
}

/** A pupil's own sessions, a day at a time. */
export function OwnTimetable({ jobs, descriptions }: Props): ReactNode {
  const { say, word } = useWording();
  const described = new Map(Object.entries(descriptions));
  const days = new Map<string, SharedJob[]>();
  for (const job of jobs) appendTo(days, isTimed(job) ? word(dateFact(dayOf(job.start))) : "", job);
  return (
    <div className="space-y-4">
      {[...days].map(([day, sessions]) => (
        <div key={day}>
          {day && <h3 className="mb-1.5 font-semibold">{day}</h3>}
          <ul className="card divide-y border-accent">
            {sessions.map((job) => (
              <li key={job.key} className="flex gap-4 px-4 py-3">
                {isTimed(job) && <span className="shrink-0 text-muted tabular-nums">{word(clocksFact(job))}</span>}{" "}
                <div className="min-w-0">
                  <p className="font-semibold">
                    <bdi className="mr-2">{sessionTitle(job)}</bdi>
                    {job.rank && <Badge tone="good">{say("own.rank", { rank: job.rank })}</Badge>}
                  </p>
                  {job.group && <p className="text-muted">{job.group}</p>}
                  <Description text={described.get(job.key)} />
                </div>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
