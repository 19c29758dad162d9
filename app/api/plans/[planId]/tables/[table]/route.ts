import { z } from "zod";
import { exportTable } from "@/lib/features/exports/exports";
import { TABLE_NAMES } from "@/lib/files/common/table-columns";
import { downloadOf, layoutOf } from "@/lib/web/download";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string; table: string }>(async (access, { planId, table }, request) =>
  downloadOf(await exportTable(access, planId, z.enum(TABLE_NAMES).parse(table), layoutOf(request))),
);
