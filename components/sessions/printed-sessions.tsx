import type { ReactNode } from "react";
import { dayOf, tellClocks, tellDate, tellSpan } from "@/lib/base/calendar";
import { appendTo } from "@/lib/base/lists";
import { pageOf } from "@/lib/base/paging";
import { loadKeptValues } from "@/lib/features/columns/column-edits";
import type { SavedResult } from "@/lib/features/results/load-result";
import { isTimed, labelOf } from "@/lib/model/plan/plan";
import { Registers, type Register } from "@/lib/model/result/registers";
import type { Member } from "@/lib/model/result/report";
import { viewOf } from "@/lib/model/result/view";
import { load } from "@/lib/web/page";
import { count, WORDS } from "@/lib/wording/words";
import { PrintPager } from "../result/print-pager";

interface Props {
  saved: SavedResult;
  side: "worker" | "job";
  page: number;
}

type Part = Pick<Props, "saved"> & { registers: Registers };

/** A long run is printed in parts of about this many lines, which keeps each below 500 KB. */
const LINES_A_PART = 1000;

/** A timetable for each pupil, or a register for each session. Neither shows a rank. */
export async function PrintedSessions({ saved, side, page }: Props): Promise<ReactNode> {
  const registers = new Registers(viewOf(await load((access) => loadKeptValues(access, saved.plan.id, saved.report))));
  const Sheets = side === "job" ? PrintedRegisters : PrintedTimetables;
  return (
    <div className="space-y-4 print:space-y-0 print:text-black">
      <Sheets saved={saved} registers={registers} page={page} />
    </div>
  );
}

function PrintedTimetables({ page, ...part }: Part & { page: number }): ReactNode {
  const { registers } = part;
  const pupils = registers.pupils.filter(({ hasLeft }) => !hasLeft);
  const shown = pageOf(pupils, page, Math.ceil(LINES_A_PART / (registers.timetables.slots.length + 1)));
  const classes = new Map<string, Member[]>();
  for (const pupil of shown.items) appendTo(classes, registers.classOf(pupil), pupil);
  return (
    <>
      <PrintPager position={shown} noun="pupils" />
      {[...classes].map(([name, members]) => (
        <div key={name} className="grid gap-3 not-last:break-after-page sm:grid-cols-2 print:grid-cols-2">
          {members.map((pupil) => (
            <Timetable key={pupil.key} {...part} pupil={pupil} />
          ))}
        </div>
      ))}
    </>
  );
}

function Timetable({ saved, registers, pupil }: Part & { pupil: Member }): ReactNode {
  const { timetables } = registers;
  const entries = timetables.of(pupil.key);
  return (
    <article className="min-w-0 break-inside-avoid border border-dashed border-edge bg-surface p-4">
      <h2 className="flex justify-between gap-3 text-base font-semibold">
        <bdi className="min-w-0">{labelOf(pupil)}</bdi> <bdi>{registers.classOf(pupil)}</bdi>
      </h2>
      <p className="text-xs">
        {saved.plan.name} · Result {saved.number}
      </p>
      <table className="mt-2 w-full text-left [&_td]:py-1 [&_td]:font-semibold [&_th]:w-px [&_th]:py-1 [&_th]:pr-4 [&_th]:font-normal [&_th]:whitespace-nowrap [&_tr]:border-t [&_tr]:align-top">
        <tbody>
          {entries.map((entry, at) => {
            const session = typeof entry === "object" ? registers.session(entry.job) : undefined;
            // A long session stands once, with its own times.
            if (session && entry === entries[at - 1]) return null;
            return (
              <tr key={at}>
                <th scope="row">{tellSpan(session && isTimed(session) ? session : timetables.slots[at])}</th>
                <td>{registers.titleOf(entry) || "No workshop yet"}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </article>
  );
}

function PrintedRegisters({ page, ...part }: Part & { page: number }): ReactNode {
  const all = part.registers.list().filter(({ pupils }) => pupils.length > 0);
  const lines = all.reduce((sum, { pupils }) => sum + pupils.length, 0);
  const shown = pageOf(all, page, Math.ceil((LINES_A_PART * all.length) / (lines + all.length)) || 1);
  return (
    <>
      <PrintPager position={shown} noun="sessions" />
      {all.length === 0 && <p>No session has any pupils.</p>}
      {shown.items.map((register) => (
        <Sheet key={register.session.key} {...part} {...register} />
      ))}
    </>
  );
}

function Sheet({ saved, registers, session, title, pupils }: Part & Register): ReactNode {
  const { classColumn } = registers;
  const about = [
    isTimed(session) && `${tellDate(dayOf(session.start))}, ${tellClocks(session)}`,
    session.group,
    count(pupils.length, WORDS.sessions.worker),
  ];
  return (
    <article className="border bg-surface p-5 not-last:break-after-page print:border-0 print:p-0">
      <table className="w-full text-left [&_td]:py-1.5 [&_td]:pr-4 [&_tr]:break-inside-avoid">
        {/* The head repeats on each page of a long register. */}
        <thead>
          <tr>
            <td colSpan={classColumn ? 4 : 3}>
              <h2 className="text-xl font-semibold">{title}</h2>
              <p>{about.filter(Boolean).join(" · ")}</p>
              <p className="text-xs">
                {saved.plan.name} · Result {saved.number}
              </p>
            </td>
          </tr>
          <tr className="border-b border-ink *:pt-2 *:pr-4 *:pb-1">
            <th scope="col" className="w-10">
              No.
            </th>
            <th scope="col">Pupil</th>
            {classColumn && (
              <th scope="col" className="w-1/5">
                {classColumn}
              </th>
            )}
            <th scope="col" className="w-16">
              Present
            </th>
          </tr>
        </thead>
        <tbody className="*:border-b *:border-edge [&_span]:block [&_span]:size-4.5 [&_span]:border [&_span]:border-ink">
          {pupils.map((pupil, at) => (
            <tr key={pupil.key}>
              <td>{at + 1}</td>
              <td>{labelOf(pupil)}</td>
              {classColumn && <td>{registers.classOf(pupil)}</td>}
              <td>
                <span />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}
