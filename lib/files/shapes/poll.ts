/** An availability poll is a matrix whose headers are days and times. */
import { momentOf, spanOf, timedKey } from "../recognise/dates";
import type { Cells } from "./items";
import type { Table } from "./table";

/** Gives the job that each label stands for. Null while a question about their dates is open. */
export function labelReader(table: Table, labels: string[]): ((label: string) => Cells) | null {
  const spans = table.isClean ? [] : labels.filter((label) => momentOf(label)?.times.length === 2);
  const order = table.dateOrder((finder) => spans.forEach((label) => finder.see(label, table.sheet.headerRow)));
  if (!order) return null;
  return (label) => {
    const moment = spans.length > 0 ? momentOf(label) : null;
    const day = moment?.day?.[order];
    if (!day || moment.times.length < 2) return { job: label };
    const span = spanOf(day, moment.times[0], moment.times[1]);
    return { job: timedKey("", span), ...span };
  };
}
