/** The text format of Curtois and Qu's nurse rostering instances. Days count from 0, which is a Monday. */
import Papa from "papaparse";

export interface ShiftType {
  id: string;
  minutes: number;
  /** The types that may not be worked on the next day. */
  notBefore: string[];
}

export interface Nurse {
  id: string;
  /** By type. */
  mostShifts: Record<string, number>;
  mostMinutes: number;
  leastMinutes: number;
  longestRun: number;
  shortestRun: number;
  shortestBreak: number;
  mostWeekends: number;
  daysOff: number[];
}

export interface Duty {
  nurse: string;
  day: number;
  type: string;
}

export interface Request extends Duty {
  isWanted: boolean;
  weight: number;
}

export interface Cover {
  day: number;
  type: string;
  wanted: number;
  underWeight: number;
  overWeight: number;
}

export interface Ward {
  days: number;
  types: ShiftType[];
  staff: Nurse[];
  requests: Request[];
  cover: Cover[];
}

function sectionsOf(text: string): Map<string, string[][]> {
  const sections = new Map<string, string[][]>();
  let rows: string[][] = [];
  for (const row of Papa.parse<string[]>(text, { delimiter: ",", comments: "#", skipEmptyLines: "greedy" }).data) {
    if (row[0].startsWith("SECTION_")) sections.set(row[0].trim(), (rows = []));
    else rows.push(row.map((cell) => cell.trim()));
  }
  return sections;
}

/** One published instance has "-0". */
function whole(cell: string = ""): number {
  if (!/^(\d+|-0)$/.test(cell)) throw new Error(`"${cell}" is not a whole number.`);
  return Math.abs(Number(cell));
}

const listIn = (cell: string = ""): string[] => cell.split("|").filter(Boolean);

export function readWard(text: string): Ward {
  const sections = sectionsOf(text);
  const read = <Row>(name: string, rowOf: (cells: string[]) => Row): Row[] => {
    const rows = sections.get(`SECTION_${name}`);
    if (!rows) throw new Error(`The ward has no SECTION_${name}.`);
    return rows.map((cells) => {
      try {
        return rowOf(cells);
      } catch (cause) {
        throw new Error(`The row "${cells.join()}" of SECTION_${name} cannot be read.`, { cause });
      }
    });
  };
  const requests = (name: string, isWanted: boolean): Request[] =>
    read(name, ([nurse, day, type, weight]) => ({ nurse, day: whole(day), type, isWanted, weight: whole(weight) }));

  const [days] = read("HORIZON", ([length]) => whole(length));
  const daysOff = read("DAYS_OFF", ([nurse, ...off]) => ({ nurse, off: off.filter(Boolean).map(whole) }));
  return {
    days,
    types: read("SHIFTS", ([id, minutes, next]) => ({ id, minutes: whole(minutes), notBefore: listIn(next) })),
    staff: read("STAFF", ([id, counts, ...limits]) => ({
      id,
      mostShifts: Object.fromEntries(
        listIn(counts)
          .map((count) => count.split("="))
          .map(([type, most]) => [type, whole(most)]),
      ),
      mostMinutes: whole(limits[0]),
      leastMinutes: whole(limits[1]),
      longestRun: whole(limits[2]),
      shortestRun: whole(limits[3]),
      shortestBreak: whole(limits[4]),
      mostWeekends: whole(limits[5]),
      daysOff: daysOff.flatMap(({ nurse, off }) => (nurse === id ? off : [])),
    })),
    requests: [...requests("SHIFT_ON_REQUESTS", true), ...requests("SHIFT_OFF_REQUESTS", false)],
    cover: read("COVER", ([day, type, wanted, under, over]) => ({
      day: whole(day),
      type,
      wanted: whole(wanted),
      underWeight: whole(under),
      overWeight: whole(over),
    })),
  };
}
