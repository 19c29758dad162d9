import { questionSchema, type answerQuestion } from "@/lib/features/assign/questions";
import { getRevision } from "@/lib/features/plans/plans";
import { offload } from "@/lib/offload/child-task";
import { readJson } from "@/lib/web/body";
import { route } from "@/lib/web/route";

/** A route and not a part of its page, since only a request that the browser aborts tells that nobody waits. */
export const POST = route<{ planId: string }>(async (access, { planId }, request) => {
  const question = questionSchema.parse(await readJson(request.body, 1));
  const options = { signal: request.signal, state: await getRevision(access, planId) };
  return Response.json({
    ok: true,
    data: await offload<typeof answerQuestion>(access, "answerQuestion", [planId, question], options),
  });
});
