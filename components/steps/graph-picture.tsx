import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Column, Drawing } from "./drawing";
import type { Frame, Mark, Tone } from "./frames";

/** In the order of painting. Dashes and widths tell them apart without colour. */
const LINES: Record<Tone, { label: string; style: string }> = {
  possible: { label: "Possible", style: "stroke-edge/40" },
  searched: { label: "Searched", style: "stroke-ink/70 [stroke-dasharray:2_3]" },
  assigned: { label: "Assigned", style: "stroke-accent stroke-2" },
  losing: { label: "To be given up", style: "stroke-danger stroke-3 [stroke-dasharray:6_5]" },
  gaining: { label: "To be assigned", style: "stroke-warn stroke-3" },
  covered: { label: "Assigned, and a pair in the proof", style: "stroke-ink stroke-3" },
};
const TONES = Object.keys(LINES) as Tone[];
const HELD: Tone[] = ["assigned", "losing", "covered"];
const ROW_PIXELS = 26;

export function GraphPicture({ drawing: { columns, edges }, frame }: { drawing: Drawing; frame: Frame }): ReactNode {
  const toneOf = (edge: number): Tone => frame.tones[edge] ?? "possible";
  const heightOf = (side: number, vertex: number): number =>
    (columns[side].members[vertex].row + 0.5) / columns[side].members.length;
  const lines = TONES.map((tone) => ({
    tone,
    path: edges
      .map(([u, v], edge) => (toneOf(edge) === tone ? `M0 ${heightOf(0, u)}L1 ${heightOf(1, v)}` : ""))
      .join(""),
  })).filter(({ path }) => path);
  const held = edges.filter((_, edge) => HELD.includes(toneOf(edge)));
  const side = (at: 0 | 1): ReactNode => (
    <Side column={columns[at]} marks={frame.marks[at]} held={held.map((edge) => edge[at])} isLeft={at === 0} />
  );

  return (
    <figure className="card p-3 sm:p-5">
      <figcaption className="flex min-h-9 flex-wrap content-start justify-center gap-x-4 text-xs text-muted">
        {lines.map(({ tone }) => (
          <span key={tone} className="flex items-center gap-1.5">
            <svg aria-hidden className="h-2 w-6">
              <path d="M0 4H24" className={LINES[tone].style} />
            </svg>
            {LINES[tone].label}
          </span>
        ))}
      </figcaption>
      <div
        className="grid grid-cols-[minmax(0,3fr)_minmax(0,2fr)_minmax(0,3fr)] sm:grid-cols-[minmax(0,1fr)_minmax(0,1.5fr)_minmax(0,1fr)]"
        style={{ gridTemplateRows: ROW_PIXELS * Math.max(...columns.map(({ members }) => members.length)) }}
      >
        {side(0)}
        <svg aria-hidden viewBox="0 0 1 1" preserveAspectRatio="none" className="size-full">
          {lines.map(({ tone, path }) => (
            <path key={tone} d={path} vectorEffect="non-scaling-stroke" className={LINES[tone].style} />
          ))}
        </svg>
        {side(1)}
      </div>
    </figure>
  );
}

interface SideProps {
  column: Column;
  marks: Record<number, Mark>;
  /** A vertex for each assigned pair. */
  held: number[];
  isLeft: boolean;
}

function Side({ column: { title, members }, marks, held, isLeft }: SideProps): ReactNode {
  const inRows = [...members.entries()].sort(([, a], [, b]) => a.row - b.row);
  return (
    <ul aria-label={title} className="grid auto-rows-fr grid-cols-1 text-xs">
      {inRows.map(([vertex, { label, limit }]) => {
        const load = held.filter((end) => end === vertex).length;
        const mark = marks[vertex];
        return (
          <li key={vertex} title={label} className={clsx("flex items-center gap-1.5", isLeft && "flex-row-reverse")}>
            <span
              className={clsx(
                "grid size-5 shrink-0 place-items-center rounded-full border-2 text-[0.625rem] font-bold",
                load < limit ? "border-edge bg-surface" : "border-accent bg-accent text-on-accent",
                mark === "cover" && "outline-2 outline-ink",
              )}
            >
              {mark === "cover" ? "✓" : mark}
            </span>
            <span className={clsx("shrink-0 text-muted tabular-nums", limit === 1 && "sr-only")}>
              {load}/{limit}
            </span>
            <bdi className="truncate">{label}</bdi>
          </li>
        );
      })}
    </ul>
  );
}
