/** A plan or a result as a file. */
import type { Access } from "../auth/access";
import type { TableName } from "../files/headers";
import type { Layout } from "../files/write/rows";
import { loadPlan } from "../store/content";
import { getResult } from "../store/results";
import { inThread } from "./pool";

export const FORMATS = ["csv", "ics", "json", "xlsx"] as const;
export type Format = (typeof FORMATS)[number];

export interface Export {
  name: string;
  format: Format;
  body: string | Uint8Array;
}

export async function exportPlan(access: Access, planId: string): Promise<Export> {
  const { record, plan } = await loadPlan(access, planId);
  return { name: record.name, format: "xlsx", body: await inThread("planWorkbook", plan, record.kind) };
}

export async function exportTable(access: Access, planId: string, table: TableName, layout: Layout): Promise<Export> {
  const { record, plan } = await loadPlan(access, planId);
  const body = await inThread("writeTable", plan, record.kind, table, layout);
  return { name: `${record.name} ${table}`, format: "csv", body };
}

/** JSON is the result with its proof, as `allot solve --json` prints it. `worker` narrows a calendar to one person. */
export async function exportResult(
  access: Access,
  planId: string,
  number: number,
  format: Format,
  { layout, worker }: { layout?: Layout; worker?: string } = {},
): Promise<Export> {
  const { plan, report } = await getResult(access, planId, number);
  const writers: Record<Format, () => Promise<Export["body"]>> = {
    csv: () => inThread("writeResult", report, layout),
    xlsx: () => inThread("resultWorkbook", report, layout),
    ics: () => inThread("calendarOf", report, { name: plan.name, source: plan.id, sequence: number, worker }),
    json: async () => JSON.stringify(report.result),
  };
  const name = `${plan.name} ${(format === "ics" && worker) || `result ${number}`}`;
  return { name, format, body: await writers[format]() };
}
