import Link from "next/link";
import type { ReactNode } from "react";
import { dayOf, tellClocks, tellDay } from "@/lib/base/calendar";
import { labelOf } from "@/lib/model/plan/plan";
import { slotKey } from "@/lib/model/plan/workshops";
import type { Member } from "@/lib/model/result/report";
import type { Entry } from "@/lib/model/result/timetables";
import { workerPath } from "@/lib/web/paths";
import { WorkerLink } from "../result/worker-link";
import { Badge } from "../ui/badge";
import { RuleMark } from "../ui/rule-mark";
import { Table } from "../ui/table";
import type { SessionPart } from "./session-part";

export function PupilTable({ pupils, ...part }: SessionPart & { pupils: Member[] }): ReactNode {
  const { saved, registers } = part;
  const { timetables, classColumn } = registers;
  const slots = timetables.slots.map((slot) => (
    <span key={slotKey(slot)}>
      <span className="block font-semibold text-ink">{tellDay(dayOf(slot.start))}</span> {tellClocks(slot)}
    </span>
  ));
  return (
    <Table label="Timetables by pupil" headers={["Pupil", ...(classColumn ? [classColumn] : []), ...slots]}>
      {pupils.map((pupil) => (
        <tr key={pupil.key} className="*:py-2">
          <th scope="row" className="min-w-36">
            <WorkerLink saved={saved} of={pupil}>
              <bdi>{labelOf(pupil)}</bdi>
            </WorkerLink>
          </th>
          {classColumn && <td className="text-muted">{registers.classOf(pupil)}</td>}
          {timetables.of(pupil.key).map((entry, at) => (
            <td key={at} className="min-w-36">
              <Cell {...part} entry={entry} />
            </td>
          ))}
        </tr>
      ))}
    </Table>
  );
}

function Cell({ saved, view, registers, entry }: SessionPart & { entry: Entry }): ReactNode {
  if (entry === "empty") return <Badge tone="warning">Empty</Badge>;
  if (entry === "away") return <span className="text-muted">{registers.titleOf(entry)}</span>;
  const { worker, job, rank, pinned } = entry;
  return (
    <>
      <Link
        href={workerPath(saved.plan.id, saved.number, { worker, from: job })}
        prefetch={false}
        className="rounded hover:underline"
      >
        <bdi>{registers.titleOf(entry)}</bdi>
      </Link>{" "}
      {rank !== null && (
        <span className="text-xs whitespace-nowrap text-muted">
          {rank === view.emptyRank ? "not chosen" : view.choice(rank)}
        </span>
      )}{" "}
      {pinned && !saved.started.has(job) && <RuleMark rule="pin" />}
    </>
  );
}
