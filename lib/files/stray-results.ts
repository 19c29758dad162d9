/** An exported result that was given among a plan's tables. */
import type { Plan } from "../model/plan/plan";
import { fact } from "../wording/fact";
import { PAIR_SHAPES, type Corrections } from "./common/mapping";
import type { Problems } from "./common/problems";
import type { Recognised } from "./recognise/recognise";
import { isResult } from "./recognise/result-sheets";

/**
 * The sheets, with each result marked as not read. Reading a result as a table would make its own pairs eligible.
 * So it is read only if nothing else says who can do what, or if the user has said what the sheet is.
 */
export function withoutStrayResults(
  sheets: Recognised[],
  base: Plan,
  { sheets: said = {} }: Corrections,
  problems: Problems,
): Recognised[] {
  const isSaid = ({ sheet: { grid } }: Recognised): boolean =>
    Object.hasOwn(said, grid.name) && said[grid.name].shape !== undefined;
  // A weekly grid that comes alone is a rota like any other.
  if (sheets.every(({ view }) => view === "grid"))
    return sheets.map((each) => (isSaid(each) ? each : { ...each, mapping: { ...each.mapping, shape: "rota" } }));

  const read = sheets.filter(({ mapping }) => mapping.shape !== "skip");
  const strays = read.filter((each) => isResult(each) && !each.sheet.stated && !isSaid(each));
  const isPlanFilled = base.workers.length > 0 && base.jobs.length > 0;
  const isIgnored =
    isPlanFilled || read.some((each) => PAIR_SHAPES.includes(each.mapping.shape) && !strays.includes(each));
  for (const { sheet } of strays) problems.warn({ file: sheet.grid.name }, fact("read.strayResult", { isIgnored }));

  // Warn once for each workbook, not once for each of its sheets.
  const told = new Set(sheets.filter(isResult).map(({ file }) => file));
  for (const each of sheets) {
    if (!each.view || isSaid(each) || told.has(each.file)) continue;
    told.add(each.file);
    const severity = isPlanFilled || read.length > 0 ? "warn" : "error";
    problems[severity]({ file: each.file }, fact("read.strayResult", { isIgnored: true }));
  }
  return sheets.map((each) =>
    isIgnored && strays.includes(each) ? { ...each, mapping: { ...each.mapping, shape: "skip" } } : each,
  );
}
