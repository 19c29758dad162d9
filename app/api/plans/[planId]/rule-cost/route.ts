import { z } from "zod";
import { getRevision } from "@/lib/features/plans/plans";
import type { askRuleCost } from "@/lib/features/rules/rule-cost";
import { offload } from "@/lib/offload/child-task";
import { readJson } from "@/lib/web/body";
import { route } from "@/lib/web/route";

const questionSchema = z.object({ number: z.int32(), rule: z.int32() });

/** A route, as any question is, so that the search ends when nobody waits for it. */
export const POST = route<{ planId: string }>(async (access, { planId }, request) => {
  const { number, rule } = questionSchema.parse(await readJson(request.body, 1));
  const options = { signal: request.signal, state: await getRevision(access, planId) };
  return Response.json({
    ok: true,
    data: await offload<typeof askRuleCost>(access, "askRuleCost", [planId, number, rule], options),
  });
});
