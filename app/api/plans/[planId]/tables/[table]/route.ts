import { z } from "zod";
import { TABLE_NAMES } from "@/lib/files/headers";
import { exportTable } from "@/lib/transfer/exports";
import { downloadOf, layoutOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string; table: string }>(async (access, { planId, table }, request) =>
  downloadOf(await exportTable(access, planId, z.enum(TABLE_NAMES).parse(table), layoutOf(request))),
);
