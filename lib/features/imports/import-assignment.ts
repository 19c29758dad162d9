import { z } from "zod";
import type { Access } from "../../base/access";
import { InputError } from "../../base/errors";
import { assertRole } from "../../base/roles";
import { assertRevision } from "../../db/plan/scope";
import { DATE_ORDERS } from "../../files/common/mapping";
import { problemFact, type Problem } from "../../files/common/problems";
import { rotaAnswersSchema } from "../../files/common/rota-answers-schema";
import type { InputFile } from "../../files/open/grid";
import { VERSION_NAMES } from "../../files/result/version-labels";
import type { KeyPair } from "../../model/plan/plan";
import { summaryOf, type Report, type Summary } from "../../model/result/report";
import { fileNote } from "../../model/result/result-facts";
import { withinQuota } from "../../offload/quota";
import { inThread } from "../../offload/thread-pool";
import { fact, sentences } from "../../wording/fact";
import { loadToSolve } from "../results/plan-to-solve";
import { getResult, listResults, saveResult } from "../results/saved-results";

/** How many of the latest results a file is compared with, if its name does not say which it is. */
const RESULTS_COMPARED = 5;

export const assignmentImportSchema = z.object({
  planId: z.string(),
  /** Which part of an exported result counts, where its parts disagree. */
  version: z.enum(VERSION_NAMES).optional(),
  /** What a rota's own codes mean, and its first day. */
  rota: rotaAnswersSchema.optional(),
  dates: z.enum(DATE_ORDERS).optional(),
  /** The revision of the plan that the preview was made from. */
  confirm: z.object({ revision: z.int().optional() }).optional(),
});

export type AssignmentImportOptions = z.infer<typeof assignmentImportSchema>;

export interface AssignmentImport {
  problems: Problem[];
  /** Null when an error stops the import. */
  summary: Summary | null;
  revision: number;
  /** The result's number, once it is saved. */
  savedAs?: number;
}

export async function importAssignment(
  access: Access,
  files: InputFile[],
  { planId, version, rota, dates, confirm }: AssignmentImportOptions,
): Promise<AssignmentImport> {
  assertRole(access, "editor");
  const { record, state, solvable: plan } = await loadToSolve(access, planId, "whole");
  if (files.length !== 1) throw new InputError(fact("result.oneFile"));
  const { report, problems } = await withinQuota(access, async () => {
    const reading = await inThread("readAssignment", files[0], plan, record.kind, { version, grid: { rota, dates } });
    if (!reading.problems.some(({ question }) => question?.setting === "version")) return reading;
    // The result that was exported shows which part was edited, and so spares the question.
    const earlier: Report[] = [];
    for (const number of await likelySources(access, planId, files[0].name, record.lastResult))
      earlier.push((await getResult(access, planId, number)).report);
    return inThread("readAssignment", files[0], plan, record.kind, { earlier });
  });
  const preview = { problems, summary: report && summaryOf(report), revision: record.revision };
  if (!report || !confirm) return preview;

  assertRevision(record.revision, confirm.revision ?? record.revision);
  return {
    ...preview,
    savedAs: await saveResult(access, planId, state, {
      origin: "imported",
      note: fileNote(files[0].name),
      report,
      tables: plan,
    }),
  };
}

/** Saves a rota that came with the plan's tables, in the file of this name. Returns the result's number. */
export async function saveRota(access: Access, planId: string, file: string, pairs: KeyPair[]): Promise<number> {
  assertRole(access, "editor");
  const { record, state, solvable: plan } = await loadToSolve(access, planId, "whole");
  try {
    const { report, problems } = await withinQuota(access, () => inThread("fitRota", file, pairs, plan, record.kind));
    if (!report)
      throw new InputError(sentences(...problems.filter(({ severity }) => severity === "error").map(problemFact)));
    return await saveResult(access, planId, state, { origin: "imported", note: fileNote(file), report, tables: plan });
  } catch (error) {
    throw error instanceof InputError ? new InputError(fact("rotaFault.notSaved", { reason: error.fact })) : error;
  }
}

/** The numbers of the results that a file may be an export of. */
async function likelySources(access: Access, planId: string, fileName: string, lastResult: number): Promise<number[]> {
  const named = Number(/.*\bresult[ _-](\d+)/i.exec(fileName)?.[1]);
  if (named >= 1 && named <= lastResult) return [named];
  // An imported one may be an earlier edit of this same file, which would then pass for unedited.
  const { items } = await listResults(access, planId, 1);
  return items.flatMap(({ number, origin }) => (origin === "imported" ? [] : number)).slice(0, RESULTS_COMPARED);
}
