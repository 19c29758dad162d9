import type { ReactNode } from "react";
import { getUndoableImport } from "@/lib/features/imports/save-import";
import { load } from "@/lib/web/page";
import { UndoImport } from "./undo-import";

export async function LastImport({ planId }: { planId: string }): Promise<ReactNode> {
  const last = await load((access) => getUndoableImport(access, planId));
  return last && <UndoImport planId={planId} {...last} />;
}
