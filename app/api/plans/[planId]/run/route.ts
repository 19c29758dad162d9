import { getRun } from "@/lib/features/runs/runs";
import { route } from "@/lib/web/route";

export const GET = route<{ planId: string }>(async (access, { planId }) =>
  Response.json({ ok: true, data: await getRun(access, planId) }, { headers: { "Cache-Control": "no-store" } }),
);
