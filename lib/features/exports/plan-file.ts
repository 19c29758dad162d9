/** A whole plan with its results as one file, to take to another installation. */
import { Readable } from "node:stream";
import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { assertRole } from "../../base/roles";
import { machineZone } from "../../base/zone";
import { packed, unpackedLines } from "../../files/gzip-lines";
import type { InputFile } from "../../files/open/grid";
import { FORMAT, versionFor, type Header } from "../../files/plan-file/format";
import { damaged, readHeaderLine, type PlanLine, type ResultLine } from "../../files/plan-file/read-lines";
import type { Export } from "../../files/write/export";
import { LIMITS } from "../../model/plan/limits";
import { hasTimes, plainPairs } from "../../model/plan/plan";
import { inThread } from "../../offload/thread-pool";
import { fact, fileName } from "../../wording/fact";
import { firstLanguageIn } from "../../wording/languages";
import { createWhole, getResultRow, loadWhole } from "./whole-plan";

const GZIP = [0x1f, 0x8b];

export async function exportPlanFile(access: Access, planId: string): Promise<Export> {
  const { record, plan, removed, past, collection, digest } = await loadWhole(access, planId);
  const { name, kind, revision, lastResult, finalResult } = record;
  const header: Header = {
    format: FORMAT,
    version: record.periods === null ? versionFor(plan, kind) : 5,
    name,
    kind,
    revision,
    results: lastResult,
    finalResult,
    collection,
    periods: record.periods ?? undefined,
    language: firstLanguageIn([record.language]) ?? undefined,
  };
  // The other machine may stand in another zone.
  const zone = plan.shiftRules.zone ?? (hasTimes(plan) ? machineZone() : null);
  const tables = { ...plan, listed: plainPairs(plan.listed), shiftRules: { ...plan.shiftRules, zone }, removed, past };
  async function* lines(): AsyncGenerator<string> {
    for (const part of [header, tables]) yield `${JSON.stringify(part)}\n`;
    for (let number = 1; number <= lastResult; number++) {
      const {
        report,
        undo,
        tables: own,
        summary: _,
        digest: then,
        ...row
      } = await getResultRow(access, planId, number);
      const entry = { ...row, isCurrent: row.planRevision === revision || then === digest };
      yield `${JSON.stringify(entry).slice(0, -1)},"undo":${undo},"report":${report}}\n`;
      yield `${own}\n`;
    }
  }
  return { name, format: "allot", body: packed(lines()) };
}

/** Makes a new plan, and returns its id. */
export async function importPlanFile(access: Access, files: InputFile[]): Promise<string> {
  assertRole(access, "editor");
  if (files.length !== 1) throw new InputError(fact("planFile.justOne"));
  const [file] = files;
  const lines = linesOf(file);
  const nextLine = async (): Promise<string> => (await lines.next()).value ?? "";
  async function* resultsOf(
    { results, version }: Header,
    { plan, keys }: PlanLine,
  ): AsyncGenerator<ResultLine & { tables: string | null }> {
    const names = new Map(plan.workers.map(({ key, name }) => [key, name]));
    const history = keys.map((each) => ({ ...each, name: names.get(each.worker) ?? null }));
    for (let number = 1; number <= results; number++) {
      const result = await inThread("readResultLine", await nextLine(), number, history);
      yield { ...result, tables: version === 1 ? null : await inThread("readTablesLine", await nextLine(), number) };
    }
    // The checksum is tested only at the very end.
    if (!(await lines.next()).done) throw damaged();
  }
  try {
    const header = readHeaderLine(await nextLine());
    const content = await inThread("readPlanLine", await nextLine());
    return await createWhole(access, file.name, header, content, resultsOf(header, content));
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(fact("planFile.fault", { file: fileName(file.name), fault: error.fact }))
      : error;
  } finally {
    await lines.return(undefined);
  }
}

async function* linesOf({ bytes }: InputFile): AsyncGenerator<string, undefined> {
  if (GZIP.some((byte, at) => bytes[at] !== byte)) return;
  let size = 0;
  try {
    for await (const lines of unpackedLines(Readable.from([bytes]), LIMITS.unpackedBytes)) {
      if ((size += lines.reduce((sum, line) => sum + line.length, 0)) > LIMITS.planFileBytes) throw new RangeError();
      yield* lines;
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw damaged();
    throw new InputError(fact("planFile.tooLarge"));
  }
}
