import { Printer } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { dayOf, mondayOf, weekOf } from "@/lib/base/calendar";
import { Clock } from "@/lib/base/clock";
import { byReading } from "@/lib/base/order";
import { pageOf, sizeForNames, type Page } from "@/lib/base/paging";
import { isChangeable, isUndoable } from "@/lib/features/results/load-result";
import { getStaffSkills } from "@/lib/features/rota/staff-skills";
import { drawBoard } from "@/lib/model/board/draw-board";
import { Flags } from "@/lib/model/board/flags";
import { packBoard } from "@/lib/model/board/packed-board";
import type { Unpublished } from "@/lib/model/board/unpublished";
import { identityOf } from "@/lib/model/plan/identity";
import { labelOf } from "@/lib/model/plan/plan";
import type { Member } from "@/lib/model/result/report";
import { byLabel, matching } from "@/lib/model/result/view";
import { Weeks } from "@/lib/model/result/weeks";
import { kindNamed } from "@/lib/rules/kinds";
import { load, mayEdit } from "@/lib/web/page";
import { resultPath } from "@/lib/web/paths";
import { pageRequestOf, ROWS, textOf } from "@/lib/web/query";
import type { RotaProps } from "../result/part";
import { isPointedAt, MARK_PARAMETER, spotIn } from "../result/spot";
import { buttonStyle } from "../ui/button-style";
import { Paged } from "../ui/paged";
import { SearchBox } from "../ui/search-box";
import { ViewSwitch } from "../ui/view-switch";
import { SkillPicker, WeekPager } from "./board-controls";
import { tellWeeks, windowFor } from "./board-window";
import { LiveBoard } from "./live-board";
import { NextMonthButton } from "./next-month";
import { RevealMark } from "./reveal-mark";
import { AfterSaving } from "./saving";
import { MOST_NAMES } from "./shift-facts";
import { SickButton } from "./sick-button";

const SHIFTS_A_PAGE = 60;
const WORKERS_A_PAGE = 250;

interface Props extends RotaProps {
  newShifts: Set<string>;
  unpublished?: Unpublished;
}

/** A week or four of a rota, from either side. While the result is current, it can be changed by hand. */
export async function Board({ saved, view, query, newShifts, unpublished }: Props): Promise<ReactNode> {
  const { report, plan, number } = saved;
  const isEditor = await mayEdit();
  const isEditable = isEditor && isChangeable(saved);
  const weeks = new Weeks(report, view);
  const today = dayOf(new Clock(report.rota?.zone ?? null).now());
  const { layout, asked, page: firstWeek, shown } = windowFor(query, view, weeks, today, newShifts);
  const side = layout === "job" ? "job" : "worker";
  const flags = new Flags(
    view,
    shown,
    (mark) => isPointedAt(query, mark),
    (kind) => kindNamed(kind)?.title ?? kind,
  );

  const skillsByIdentity = await load((access) => getStaffSkills(access, plan.id));
  const skillsOf = (worker: Member): string[] => skillsByIdentity.get(identityOf(worker)) ?? [];
  const skills = [...new Set([...skillsByIdentity.values()].flat())].sort(byReading);
  const skill = skills.find((each) => each === textOf(query, "skill")) ?? "";
  const isGrouped = textOf(query, "group") === "skill";
  const { search, page } = pageRequestOf(query);
  const matches = matching(search);
  const spot = spotIn(query);
  const pageWith = <Item,>(items: Item[], size: number, isWanted: (item: Item) => boolean): Page<Item> =>
    pageOf(items, textOf(query, ROWS.page) ? page : 1 + Math.floor(items.findIndex(isWanted) / size), size);

  const lines = weeks.linesIn(...shown);
  const foundPeople = lines
    .filter(({ worker, slots }) => matches(worker) || slots.some(({ job }) => matches(job)))
    .filter(({ worker }) => !skill || skillsOf(worker).includes(skill))
    .map(({ worker }) => ({
      ...worker,
      skillGroup: isGrouped ? skillsOf(worker).toSorted(byReading).join(", ") : undefined,
    }))
    .sort(({ skillGroup: a = "" }, { skillGroup: b = "" }) => Number(!a) - Number(!b) || byReading(a, b));
  const people = pageWith(foundPeople, WORKERS_A_PAGE, ({ key }) => key === spot.worker);
  const slots = weeks.slotsIn(...shown);
  const foundSlots = (side === "job" ? [...slots.keys()] : []).filter(
    (at) => matches(slots[at].job) || slots[at].pairs.some(({ worker }) => matches(view.worker(worker))),
  );
  // A note weighs as much as a name.
  const nameCounts = foundSlots.map(
    (at) => Math.min(slots[at].pairs.length, MOST_NAMES) + (flags.onShift(slots[at])?.notes.length ?? 0),
  );
  const cards = pageWith(foundSlots, sizeForNames(nameCounts, SHIFTS_A_PAGE), (at) => slots[at].job.key === spot.job);
  const onCards = new Set(
    [...cards.items.flatMap((at) => slots[at].pairs.slice(0, MOST_NAMES)), ...(unpublished?.removed ?? [])].map(
      ({ worker }) => worker,
    ),
  );

  const moves = saved.origin === "undone" || !report.basis ? [] : (view.result.moves ?? []);
  const board = drawBoard({
    view,
    weeks,
    days: weeks.columnsIn(...shown),
    slots,
    workers:
      side === "worker"
        ? people.items
        : lines.map(({ worker }) => worker).filter(({ key }) => lines.length <= WORKERS_A_PAGE || onCards.has(key)),
    side,
    flags,
    today,
    started: saved.started,
    hasPublished: plan.publishedResult !== null,
    unpublished,
    gained: moves.flatMap(({ worker, to }) => to.filter((job) => !newShifts.has(job)).map((job) => ({ worker, job }))),
  });

  const of = { planId: plan.id, number, revision: plan.revision };
  const title = tellWeeks(shown);
  const hasToday = shown.includes(weekOf(today));
  const todayAt = weeks.numbers.indexOf(weekOf(today)) + 1;
  const tools = (
    <>
      <WeekPager
        page={firstWeek}
        span={shown.length}
        total={weeks.numbers.length}
        today={hasToday || !todayAt ? undefined : todayAt}
      />
      <h2 className="font-semibold">{title}</h2>
      <ViewSwitch<string>
        label="View"
        views={{ ...(weeks.numbers.length > 1 && { month: "Four weeks" }), worker: "Week", job: "By shift" }}
        current={layout}
        keep={{ week: String(asked), ...(skill && { skill }), ...(isGrouped && { group: "skill" }) }}
      />
      {side === "worker" && skills.length > 0 && <SkillPicker skills={skills} skill={skill} isGrouped={isGrouped} />}
      <div className="flex w-38 max-sm:grow">
        <SearchBox label="Find on board" />
      </div>
    </>
  );
  const actions = (
    <>
      <Link
        href={`${resultPath(plan.id, number)}/print?view=${layout}&week=${firstWeek}`}
        prefetch={false}
        aria-label={layout === "month" ? "Print these weeks" : "Print this week"}
        title="Print"
        className={buttonStyle()}
      >
        <Printer />
      </Link>
      {isEditable && (
        <AfterSaving number={number}>
          <NextMonthButton planId={plan.id} />
          <SickButton
            of={of}
            day={hasToday ? today : mondayOf(shown[0])}
            workers={report.workers
              .filter(({ hasLeft }) => !hasLeft)
              .map(({ key }) => view.worker(key))
              .sort(byLabel)
              .map((worker) => [worker.key, labelOf(worker)])}
          />
        </AfterSaving>
      )}
    </>
  );
  const pointed = textOf(query, MARK_PARAMETER);
  return (
    <section id="board" aria-label={title} className="min-w-0 space-y-2">
      <LiveBoard
        of={of}
        packed={packBoard(board)}
        cards={side === "job" ? cards.items : undefined}
        isChangeable={isEditable}
        isUndoable={isEditor && isUndoable(saved)}
        tools={tools}
        actions={actions}
      />
      {(side === "job" || people.total === 0 || people.total > people.size) && (
        <Paged position={side === "job" ? cards : people} noun={view.words[side].many}>
          {null}
        </Paged>
      )}
      {pointed && <RevealMark spot={JSON.stringify([pointed, spot])} />}
    </section>
  );
}
