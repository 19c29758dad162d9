import Link from "next/link";
import type { ReactNode } from "react";
import { dayOf, isReal, mondayOf, tellWeek, weekOf } from "@/lib/base/calendar";
import { Clock } from "@/lib/base/clock";
import { pageOf, sizeForNames, type Page } from "@/lib/base/paging";
import { isChangeable } from "@/lib/features/results/load-result";
import { labelOf, pairText } from "@/lib/model/plan/plan";
import { typeTonesOf } from "@/lib/model/result/type-tones";
import { byLabel, matching } from "@/lib/model/result/view";
import { WeekMarks } from "@/lib/model/result/week-marks";
import { Weeks } from "@/lib/model/result/weeks";
import { mayEdit } from "@/lib/web/page";
import { resultPath } from "@/lib/web/paths";
import { pageNumberOf, pageRequestOf, ROWS, textOf } from "@/lib/web/query";
import type { RotaProps } from "../result/part";
import { MARK_PARAMETER, spotIn } from "../result/spot";
import { buttonStyle } from "../ui/button-style";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { Section } from "../ui/section";
import { ViewSwitch } from "../ui/view-switch";
import { ByJob, marksOf, MOST_NAMES } from "./by-job";
import { ByWorker } from "./by-worker";
import type { WeekProps } from "./chip";
import { Editor } from "./editor";
import { Legend } from "./legend";
import { MOST_NOTES } from "./marks";
import { RevealMark } from "./reveal-mark";
import { NextMonthButton } from "./next-month";
import { SickButton } from "./sick-button";
import { WeekPager } from "./week-pager";

const SHIFTS_A_PAGE = 60;
const WORKERS_A_PAGE = 30;

/** One week of a rota, from either side. While the result is current, it can be changed by hand. */
export async function Board({
  saved,
  view,
  query,
  newShifts,
}: RotaProps & { newShifts: Set<string> }): Promise<ReactNode> {
  const { report } = saved;
  const isEditable = isChangeable(saved) && (await mayEdit());
  const weeks = new Weeks(report, view);
  const { numbers } = weeks;
  const today = dayOf(new Clock(report.rota?.zone ?? null).now());
  // Someone who has just added a week has come to see that one.
  const hasNewShifts = (number: number): boolean =>
    newShifts.size > 0 && weeks.slotsIn(number).some(({ job }) => job.start && newShifts.has(job.key));
  const added = numbers.findIndex((number) => number >= weekOf(today) && hasNewShifts(number));
  const coming = added >= 0 ? added : numbers.findIndex((number) => number >= weekOf(today));
  const spot = spotIn(query);
  const date = spot.job === undefined ? spot.day : view.job(spot.job).start;
  // A month may end after the plan does.
  const first = date && isReal(date) ? numbers.findLastIndex((number) => number <= weekOf(dayOf(date))) : coming;
  const position = pageOf(numbers, textOf(query, "week") ? pageNumberOf(query, "week") : first + 1, 1);
  const [week] = position.items;
  const side = textOf(query, "view") === "job" ? "job" : "worker";
  const { search, page } = pageRequestOf(query);
  const matches = matching(search);
  const gained = saved.origin === "undone" || !report.basis ? [] : (view.result.moves ?? []);
  const fresh = new Set(
    gained.flatMap(({ worker, to }) => to.filter((job) => !newShifts.has(job)).map((job) => pairText({ worker, job }))),
  );
  const marks = new WeekMarks(view, week);
  const part: WeekProps = {
    saved,
    view,
    query,
    weeks,
    week,
    fresh,
    isEditable,
    marks,
    tones: typeTonesOf(report.jobs),
  };

  const foundLines = weeks
    .linesIn(week)
    .filter(({ worker, slots }) => matches(worker) || slots.some(({ job }) => matches(job)));
  const foundSlots = weeks
    .slotsIn(week)
    .filter(({ job, pairs }) => matches(job) || pairs.some(({ worker }) => matches(view.worker(worker))));
  // A note weighs as much as a name.
  const notesIn = ({ length }: unknown[]): number => Math.min(length, MOST_NOTES);
  const columns = [...weeks.columnsIn(week), "week" as const];
  const shiftCounts = foundLines.map(({ worker, slots }) =>
    columns.reduce((sum: number, column) => sum + notesIn(marks.at(worker.key, column)), slots.length),
  );
  const nameCounts = foundSlots.map((slot) => Math.min(slot.pairs.length, MOST_NAMES) + notesIn(marksOf(slot, marks)));
  const pageWith = <Item,>(items: Item[], size: number, isWanted: (item: Item) => boolean): Page<Item> =>
    pageOf(items, textOf(query, ROWS.page) ? page : 1 + Math.floor(items.findIndex(isWanted) / size), size);
  const lines = pageWith(
    foundLines,
    sizeForNames(shiftCounts, WORKERS_A_PAGE),
    ({ worker }) => worker.key === spot.worker,
  );
  const slots = pageWith(foundSlots, sizeForNames(nameCounts, SHIFTS_A_PAGE), ({ job }) => job.key === spot.job);
  const pointed = textOf(query, MARK_PARAMETER);
  const content =
    side === "worker" ? (
      <Paged position={lines} noun={view.words.worker.many}>
        <ByWorker {...part} lines={lines.items} />
      </Paged>
    ) : (
      <Paged position={slots} noun={view.words.job.many}>
        <ByJob {...part} slots={slots.items} />
      </Paged>
    );
  const id = { planId: saved.plan.id, number: saved.number, revision: saved.plan.revision };
  return (
    <Section
      id="board"
      title={tellWeek(week)}
      lead={
        isEditable
          ? "Drag a shift to move or swap it, or press it to see who could take it. Each change holds when you assign again."
          : undefined
      }
    >
      <div className="mb-3 flex flex-wrap gap-2 print:hidden">
        <ViewSwitch
          label="Group by"
          views={{ worker: "By person", job: "By shift" }}
          current={side}
          keep={{ week: String(position.page) }}
        />
        <WeekPager page={position.page} total={position.total} />
        {position.total > 1 && (
          <Link
            href={`${resultPath(saved.plan.id, saved.number)}/print?week=${position.page}`}
            prefetch={false}
            className={buttonStyle()}
          >
            Print this week
          </Link>
        )}
        <div className="flex grow flex-wrap justify-end gap-2">
          <SearchBox label="Search this week" />
          {isEditable && <NextMonthButton planId={saved.plan.id} />}
          {isEditable && (
            <SickButton
              of={id}
              day={weekOf(today) === week ? today : mondayOf(week)}
              workers={report.workers
                .filter(({ hasLeft }) => !hasLeft)
                .map(({ key }) => view.worker(key))
                .sort(byLabel)
                .map((worker) => [worker.key, labelOf(worker)])}
            />
          )}
        </div>
      </div>
      <Legend {...part} />
      {pointed && <RevealMark spot={JSON.stringify([pointed, spot])} />}
      {isEditable ? <Editor of={id}>{content}</Editor> : content}
    </Section>
  );
}
