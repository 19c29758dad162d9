/** A rota as a mixed-integer program. A pair's column has the pair's number. */
import type { ModelData } from "highs";
import { appendTo } from "../../base/lists";
import { lengthsOf, mostApart, range, totalsOf } from "./hours";
import { itemsIn, type Model } from "./model";
import type { Aim } from "./objectives";
import type { Schedule } from "./schedule";

export interface Terms {
  indices: number[];
  values: number[];
}

/** An aim's total. */
export interface Objective extends Terms {
  offset: number;
}

interface Column {
  most: number;
  isWhole: boolean;
  /** Its value in a given schedule. */
  valueIn: (schedule: Schedule) => number;
}

/** A count of shifts for each length, and the column that picks it. */
interface Pattern {
  minutes: number;
  column: number;
}

const MOST_PATTERNS = 150;
const MOST_TOTALS = 400;

const sumOf = (indices: Iterable<number>, weight: (index: number) => number = () => 1): Terms => {
  const list = [...indices];
  return { indices: list, values: list.map(weight) };
};

const joined = (a: Terms, b: Terms): Terms => ({
  indices: [...a.indices, ...b.indices],
  values: [...a.values, ...b.values],
});

export class Program {
  readonly columns: Column[];
  /** An entry an aim. Null where a week has too many totals to put in a model. */
  readonly objectives: (Objective | null)[];
  private readonly rows: (Terms & { least: number; most: number })[] = [];
  private readonly patterns: (Pattern[] | null)[];

  constructor(
    private readonly model: Model,
    aims: Aim[],
  ) {
    const { size, room, weeks, next, earliest, least, network } = model;
    this.columns = range(0, size).map((pair) => ({ most: 1, isWhole: true, valueIn: ({ chosen }) => chosen[pair] }));
    for (const kind of ["worker", "job", "group", "day"] as const) {
      const members = new Map<number, number[]>();
      model[kind].forEach((row, pair) => appendTo(members, row, pair));
      for (const [row, pairs] of members)
        if (room[kind][row] < pairs.length) this.atMost(sumOf(pairs), room[kind][row]);
    }
    // The pairs that clash at one moment make a row, at each moment after which one of them ends.
    for (let last = 0; last < size; last++) {
      const clique = range(earliest[last], last + 1).filter((pair) => next[pair] > last);
      if (clique.length > 1 && clique.some((pair) => next[pair] === last + 1)) this.atMost(sumOf(clique), 1);
    }
    const countsHours = aims.some(({ over }) => over === "week");
    this.patterns = weeks.map((_, week) => this.limitHours(week, countsHours));
    least.forEach((amount, v) => amount > 0 && network.held.right[v] === 0 && this.keepMinimum(v));
    this.objectives = aims.map((aim) => this.objectiveOf(aim));
  }

  get data(): ModelData {
    const { columns, rows } = this;
    const size = { numCols: columns.length, numRows: rows.length };
    const starts = [0];
    for (const { indices } of rows) starts.push(starts[starts.length - 1] + indices.length);
    const indices = rows.flatMap((row) => row.indices);
    const values = rows.flatMap((row) => row.values);
    return {
      ...size,
      colCost: new Float64Array(columns.length),
      colLower: new Float64Array(columns.length),
      colUpper: columns.map(({ most }) => most),
      integrality: Int32Array.from(columns, ({ isWhole }) => Number(isWhole)),
      rowLower: rows.map(({ least }) => least),
      rowUpper: rows.map(({ most }) => most),
      matrix: { ...size, format: "csr", starts, indices, values },
    };
  }

  private column(most: number, isWhole: boolean, valueIn: Column["valueIn"]): number {
    return this.columns.push({ most, isWhole, valueIn }) - 1;
  }

  private atMost(terms: Terms, most: number): void {
    this.rows.push({ ...terms, least: -Infinity, most });
  }

  private exactly(terms: Terms, value: number): void {
    this.rows.push({ ...terms, least: value, most: value });
  }

  /** A plain sum of hours bounds poorly, so where it can, a week picks one count of shifts for each length. */
  private limitHours(week: number, countsHours: boolean): Pattern[] | null {
    const { model } = this;
    const { minutes, weeks, room } = model;
    const pairs = range(weeks[week].first, weeks[week].end);
    const lengths = lengthsOf(model, pairs);
    const most = mostApart(model, pairs);
    const binds = most * lengths[lengths.length - 1] > room.week[week];
    if (weeks[week].number === null || !(binds || countsHours)) return null;

    const alike = lengths.map((length) => pairs.filter((pair) => minutes[pair] === length));
    let mixes = [{ counts: [] as number[], shifts: 0, minutes: 0 }];
    for (const [at, length] of lengths.entries()) {
      mixes = mixes
        .flatMap((mix) =>
          range(0, mostApart(model, alike[at]) + 1).map((count) => ({
            counts: [...mix.counts, count],
            shifts: mix.shifts + count,
            minutes: mix.minutes + count * length,
          })),
        )
        .filter((mix) => mix.shifts <= most && mix.minutes <= room.week[week]);
      if (mixes.length <= MOST_PATTERNS) continue;
      if (binds)
        this.atMost(
          sumOf(pairs, (pair) => minutes[pair]),
          room.week[week],
        );
      return null;
    }

    const countsIn = ({ chosen }: Schedule): number[] => alike.map((own) => own.filter((pair) => chosen[pair]).length);
    const first = this.columns.length;
    const patterns = mixes.map((mix) => ({
      minutes: mix.minutes,
      column: this.column(1, true, (schedule) => Number(countsIn(schedule).join() === mix.counts.join())),
    }));
    const picks = patterns.map(({ column }) => column);
    this.exactly(sumOf(picks), 1);
    alike.forEach((own, at) => {
      const using = picks.filter((column) => mixes[column - first].counts[at] > 0);
      this.exactly(
        joined(
          sumOf(own),
          sumOf(using, (column) => -mixes[column - first].counts[at]),
        ),
        0,
      );
    });
    return patterns;
  }

  private keepMinimum(v: number): void {
    const { pairsOfJob, least, room } = this.model;
    const pairs = itemsIn(pairsOfJob, v);
    const runs = this.column(1, true, ({ load }) => Math.sign(load.job[v]));
    this.atMost(
      joined(
        sumOf(pairs, () => -1),
        sumOf([runs], () => least[v]),
      ),
      0,
    );
    this.atMost(
      joined(
        sumOf(pairs),
        sumOf([runs], () => -room.job[v]),
      ),
      0,
    );
    for (const pair of pairs) this.atMost({ indices: [pair, runs], values: [1, -1] }, 0);
  }

  private objectiveOf({ over, cost }: Aim): Objective | null {
    const { model } = this;
    const { size, room, first, weeks, minutes, pairsOfJob } = model;
    if (over === "pair") return { ...sumOf(range(0, size), (pair) => cost(pair, 1)), offset: 0 };
    const objective: Objective = { indices: [], values: [], offset: 0 };
    const charge = (column: number, amount: number): void => {
      objective.indices.push(column);
      objective.values.push(amount);
    };
    for (let item = 0; item < room[over].length; item++) {
      const patterns = over === "week" && this.patterns[item];
      objective.offset += cost(item, 0);
      if (patterns) {
        for (const pattern of patterns) charge(pattern.column, cost(item, pattern.minutes) - cost(item, 0));
        continue;
      }
      const pairs =
        over === "job"
          ? [...itemsIn(pairsOfJob, item)]
          : over === "week"
            ? range(weeks[item].first, weeks[item].end)
            : range(first[item], first[item + 1]);
      const lengths = over === "week" ? lengthsOf(model, pairs) : [1];
      const most = Math.min(
        room[over][item],
        (over === "job" ? pairs.length : mostApart(model, pairs)) * (lengths.at(-1) ?? 0),
      );
      const loads = over === "week" ? totalsOf(lengths, most, MOST_TOTALS) : range(0, most + 1);
      if (!loads) return null;
      // A convex cost needs no whole numbers: its cheaper stretches fill first.
      const slopeAt = (at: number): number =>
        (cost(item, loads[at + 1]) - cost(item, loads[at])) / (loads[at + 1] - loads[at]);
      const bends = range(0, loads.length - 1).filter((at) => at === 0 || slopeAt(at) !== slopeAt(at - 1));
      if (bends.every((at) => slopeAt(at) === 0)) continue;
      const stretches = bends.map((at, position) => {
        const width = loads[bends[position + 1] ?? loads.length - 1] - loads[at];
        const column = this.column(width, false, ({ load }) =>
          Math.min(width, Math.max(0, load[over][item] - loads[at])),
        );
        charge(column, slopeAt(at));
        return column;
      });
      this.exactly(
        joined(
          sumOf(pairs, (pair) => (over === "week" ? minutes[pair] : 1)),
          sumOf(stretches, () => -1),
        ),
        0,
      );
    }
    return objective;
  }
}
