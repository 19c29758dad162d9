/** Timetables and registers as rows, whatever file they go into. */
import { clockOf, tellSpan } from "../../base/calendar";
import { capitalise } from "../../wording/words";
import { labelOf } from "../plan/plan";
import { rankFiguresOf } from "./figures";
import { plainVerdictOf } from "./key-figures";
import { Registers } from "./registers";
import { headlineOf, type Member, type Report } from "./report";
import { viewOf, type View } from "./view";

type Rows = string[][];

const aboutPupil = (registers: Registers, pupil: Member): string[] => [
  pupil.key,
  labelOf(pupil),
  ...registers.columns.map((column) => registers.valueOf(pupil, column)),
];

const pupilHeader = ({ columns }: Registers): string[] => ["Pupil", "Name", ...columns];

/** A row for each pupil and a column for each slot, as mail merge takes it. */
function timetableRows(registers: Registers): Rows {
  const { timetables, pupils } = registers;
  return [
    [...pupilHeader(registers), ...timetables.slots.map(tellSpan)],
    ...pupils.map((pupil) => [
      ...aboutPupil(registers, pupil),
      ...timetables.of(pupil.key).map((entry) => registers.titleOf(entry)),
    ]),
  ];
}

/** A row for each pupil in each session. */
function registerRows(registers: Registers): Rows {
  const rows = registers
    .list()
    .flatMap(({ session: { start = "", end = "" }, title, pupils }) =>
      pupils.map((pupil) => [
        start.slice(0, 10),
        clockOf(start),
        clockOf(end),
        title,
        ...aboutPupil(registers, pupil),
        "",
      ]),
    );
  return [["Day", "Starts", "Ends", "Workshop", ...pupilHeader(registers), "Present"], ...rows];
}

export function sessionRows(report: Report, layout: "timetables" | "registers"): Rows {
  const registers = new Registers(viewOf(report));
  return layout === "timetables" ? timetableRows(registers) : registerRows(registers);
}

/** The sheets that a workbook of sessions opens with. */
export function sessionSheets(view: View): [name: string, rows: (string | number)[][]][] {
  const { summary, result } = view;
  const registers = new Registers(view);
  const empty = registers.emptySlots().map(({ pupil, slot }) => [...aboutPupil(registers, pupil), tellSpan(slot)]);
  const figures = [
    [`${headlineOf(summary)}. ${plainVerdictOf(summary)}`, ""],
    ["Slots", registers.timetables.slots.length],
    ["Empty slots", empty.length],
    ...rankFiguresOf(result.assignments).profile.map(([rank, amount]) => [capitalise(view.choice(rank)), amount]),
    ...(result.aims ? [["Lottery seed", result.aims.seed]] : []),
  ];
  const sheets: ReturnType<typeof sessionSheets> = [
    ["Summary", figures],
    ["Timetables", timetableRows(registers)],
    ["Registers", registerRows(registers)],
  ];
  return empty.length > 0 ? [...sheets, ["Empty slots", [[...pupilHeader(registers), "Slot"], ...empty]]] : sheets;
}
