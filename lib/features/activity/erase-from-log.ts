import type { Transaction } from "../../db/client";
import type { Prisma } from "../../db/generated/client";
import type { Code } from "../../wording/en";
import { fact, rewritten, type Params } from "../../wording/fact";

interface Erasers {
  inFileName: (name: string) => string;
  /** Only for entries from before the log held facts. */
  inSentence: (text: string) => string;
}

/** An entry names a worker by their row, which goes with them. That leaves the names of files, and old sentences. */
export async function eraseFromLog(
  tx: Transaction,
  planId: string,
  { inFileName, inSentence }: Erasers,
): Promise<void> {
  for (const { id, code, params } of await tx.activity.findMany({ where: { planId, params: { not: {} } } })) {
    const erased = rewritten(fact(code as Code, params as Params), { file: inFileName }).params ?? {};
    if (code === "activity.sentence" && typeof erased.detail === "string") erased.detail = inSentence(erased.detail);
    if (JSON.stringify(erased) !== JSON.stringify(params))
      await tx.activity.update({ where: { id }, data: { params: erased as Prisma.InputJsonObject } });
  }
}
