/** An availability poll is a matrix whose headers are days and times. */
import { timedKey } from "../../base/calendar";
import { fact, quoted } from "../../wording/fact";
import type { Table } from "../assemble/table";
import { isOverlong, momentOf, spanOf } from "../common/dates";
import type { Cells } from "./item-rows";

/** Gives the job that each label stands for. Null while a question about their dates is open. */
export function labelReader(table: Table, labels: string[]): ((label: string) => Cells) | null {
  const spans = table.isClean ? [] : labels.filter((label) => momentOf(label)?.times.length === 2);
  const order = table.dateOrder((finder) => spans.forEach((label) => finder.see(label, table.sheet.headerRow)));
  if (!order) return null;
  const warned = new Set<string>();
  return (label) => {
    const moment = spans.length > 0 ? momentOf(label) : null;
    const day = moment?.day?.[order];
    if (!day || moment.times.length < 2) return { job: table.jobPrefix + label };
    const span = spanOf(day, moment.times[0], moment.times[1]);
    if (isOverlong(span) && !warned.has(label))
      table.problems.warn({ file: table.file }, () => fact("date.longHeader", { label: quoted(label), end: span.end }));
    warned.add(label);
    return { job: timedKey("", span), ...span };
  };
}
