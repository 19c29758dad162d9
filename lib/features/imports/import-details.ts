/** The import screen asks for these only when someone opens the list of changes or searches for a name. */
import { z } from "zod";
import type { Access } from "../../base/access";
import { assertRole } from "../../base/roles";
import { withSemaphore } from "../../base/semaphore";
import { readContentText } from "../../db/plan/content";
import { viewPlan } from "../../db/plan/scope";
import type { InputFile } from "../../files/open/grid";
import { CHANGED_TABLES, VERBS } from "../../model/plan/diff";
import { tableImportSchema, type TableImportOptions } from "./import-tables";
import type { Entries, FoundChanges, Reread } from "./look-into-import";
import { inImportThread } from "./prepare-import";
import { withSavedMappings } from "./saved-mappings";

const MOST_CHANGES = 5000;

export const changesSchema = tableImportSchema.extend({
  query: z.object({
    table: z.enum(CHANGED_TABLES),
    verb: z.enum(VERBS),
    search: z.string().max(200),
    offset: z.int().min(0),
    limit: z.int().min(1).max(MOST_CHANGES),
  }),
});

export const listImportChanges = (
  access: Access,
  files: InputFile[],
  options: z.infer<typeof changesSchema>,
): Promise<FoundChanges> =>
  reread(access, options, (reading) => inImportThread("findChanges", files, reading, options.query));

export const listImportEntries = (access: Access, files: InputFile[], options: TableImportOptions): Promise<Entries> =>
  reread(access, options, (reading) => inImportThread("findEntries", files, reading));

/** One person's readings take turns, so that quick clicks do not fill the threads. */
async function reread<Answer>(
  access: Access,
  { planId, mode, unlisted, corrections: said, remembers }: TableImportOptions,
  read: (reading: Reread) => Promise<Answer>,
): Promise<Answer> {
  assertRole(access, "editor");
  return withSemaphore(`import details ${access.userId}`, 1, async () => {
    const stored =
      planId === undefined
        ? {}
        : await viewPlan(access, planId, async (tx, record) => ({
            kind: record.kind,
            content: await readContentText(tx, record),
            isInUse:
              record.lastResult > 0 ||
              (await tx.link.findFirst({ where: { planId }, select: { workerId: true } })) !== null,
          }));
    const corrections = remembers ? await withSavedMappings(access, said) : said;
    return read({ mode, unlisted, corrections, ...stored });
  });
}
