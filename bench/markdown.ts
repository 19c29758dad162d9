/** The benchmark's findings as Markdown. */
import type { Measurement } from "./contenders";

/** One graph, with a measurement for each contender, Allot's first. */
export interface Row {
  family: string;
  edges: number;
  vertices: number;
  found: (Measurement | null)[];
}

export const figure = (value: number): string =>
  value.toLocaleString("en", value < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 });

const isCapped = (found: Measurement | null): boolean => found?.size === undefined;

export const timeOf = (found: Measurement | null): string =>
  found ? `${isCapped(found) ? "> " : ""}${figure(found.ms)}` : "crashed";

export const ratio = (a: Measurement | null, b: Measurement | null): number => (a?.ms ?? NaN) / (b?.ms ?? NaN);

function geometricMean(values: number[]): number {
  const known = values.filter(Number.isFinite);
  return Math.exp(known.reduce((sum, value) => sum + Math.log(value), 0) / known.length);
}

/** Each record is a column, and its keys label the rows. */
export function markdownOfColumns(columns: Record<string, string>[]): string {
  const [header, ...rows] = Object.keys(columns[0]).map((label) => [label, ...columns.map((column) => column[label])]);
  return markdown(header, rows);
}

/** A table whose rows also go to standard error as they are added, for a long run. A row's keys are the header. */
export function markdownAsItComes(): { add(row: Record<string, string>): void; text(): string } {
  const rows: Record<string, string>[] = [];
  const text = (): string => markdown(Object.keys(rows[0]), rows.map(Object.values<string>));
  return {
    text,
    add(row) {
      rows.push(row);
      console.error(rows.length === 1 ? text() : text().split("\n").at(-1));
    },
  };
}

function markdown(header: string[], rows: string[][]): string {
  const rule = header.map((_, column) => (column === 0 ? "---" : "--:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function timesTable(names: string[], rows: Row[]): string {
  const overBestPeer = ({ found: [own, ...peers] }: Row): number =>
    Math.max(...peers.filter(Boolean).map((peer) => ratio(own, peer)));
  const means = names.map((_, at) => {
    const mean = geometricMean(rows.map(({ found }) => ratio(found[at], found[0])));
    return `**${rows.some(({ found }) => isCapped(found[at])) ? "> " : ""}${figure(mean)}×**`;
  });
  return markdown(
    ["Family", ...names, "Allot ÷ best peer"],
    [
      ...rows.map((row) => [row.family, ...row.found.map(timeOf), figure(overBestPeer(row))]),
      ["**Geometric mean**", ...means, ""],
    ],
  );
}

/** The same rows, with another of each measurement's times as the one that counts. */
export function timedBy(time: "coldMs" | "matchMs", rows: Row[]): Row[] {
  return rows.map((row) => ({ ...row, found: row.found.map((one) => one && { ...one, ms: one[time] ?? one.ms }) }));
}

/** `pairs` holds each family at one size and at ten times that, for the same contenders. */
export function growthTable(names: string[], pairs: [small: Row, large: Row][]): string {
  const growth = ([small, large]: [Row, Row], at: number): number =>
    isCapped(large.found[at]) || isCapped(small.found[at]) ? NaN : ratio(large.found[at], small.found[at]);
  const times = (value: number): string => (Number.isNaN(value) ? "unknown" : `${figure(value)}×`);
  const memory = ({ found: [own], edges, vertices }: Row): string[] => {
    const bytes = own?.bytes ?? NaN;
    return [figure(bytes / 2 ** 20), `${figure((100 * bytes) / (16 * edges + 64 * vertices))}%`];
  };
  const header = names.flatMap((name) => [name, "Growth"]);
  const means = names.flatMap((_, at) => ["", `**${times(geometricMean(pairs.map((pair) => growth(pair, at))))}**`]);
  return markdown(
    ["Family", ...header, "Allot's MB", "Of 16 B an edge + 64 B a vertex"],
    [
      ...pairs.map((pair) => [
        pair[1].family,
        ...pair[1].found.flatMap((found, at) => [timeOf(found), times(growth(pair, at))]),
        ...memory(pair[1]),
      ]),
      ["**Geometric mean**", ...means, "", ""],
    ],
  );
}
