import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import type { Access } from "../base/access";
import { NotFoundError } from "../base/errors";
import { getResultHead } from "../features/results/result-pages";
import { cancelRun, getRun, stopRun } from "../features/runs/runs";
import { startRun } from "../features/runs/start-run";
import { fact } from "../wording/fact";
import { endpoint, type Endpoint } from "./endpoint";
import { resultJson, runSchema } from "./schemas";

type Run = z.input<typeof runSchema>;

const LOOK_MS = 100;

const done = async (access: Access, planId: string, number: number): Promise<Run> => ({
  status: "done",
  result: resultJson(await getResultHead(access, planId, number)),
});

async function currentRun(access: Access, planId: string): Promise<Run> {
  const run = await getRun(access, planId);
  if (!run) throw new NotFoundError(fact("assign.noRun"));
  if (!run.ending) return { status: "running", progress: run.progress ?? undefined };
  return "number" in run.ending
    ? done(access, planId, run.ending.number)
    : { status: run.ending.isCancelled ? "cancelled" : "failed", message: run.ending.error };
}

export const RUN_ENDPOINTS: Endpoint[] = [
  endpoint({
    id: "startRun",
    method: "POST",
    path: "/plans/{planId}/runs",
    summary: "Assign, and save the result",
    body: z.strictObject({
      keep: z
        .int32()
        .nullish()
        .describe(
          "The result whose pairs to keep, or null to start afresh. By default, the final one, else the latest of a rota that is under way.",
        ),
      wait: z
        .boolean()
        .default(true)
        .describe("With false, a run that goes to the queue answers “running”, and goes on."),
    }),
    answer: runSchema,
    async handle(access, { params: { planId }, body: { keep, wait }, signal }) {
      const number = await startRun(access, planId, { kind: "assign", keep });
      if (number !== null) return done(access, planId, number);
      for (; ; await sleep(LOOK_MS)) {
        const run = await currentRun(access, planId);
        if (!wait || signal.aborted || run.status !== "running") return run;
      }
    },
  }),
  endpoint({
    id: "getRun",
    method: "GET",
    path: "/plans/{planId}/runs/current",
    summary: "The run that answered “running”, until ten minutes after its end",
    answer: runSchema,
    handle: (access, { params }) => currentRun(access, params.planId),
  }),
  endpoint({
    id: "stopRun",
    method: "POST",
    path: "/plans/{planId}/runs/current/stop",
    summary: "End the search early, and save its best rota so far",
    handle: (access, { params }) => stopRun(access, params.planId),
  }),
  endpoint({
    id: "cancelRun",
    method: "DELETE",
    path: "/plans/{planId}/runs/current",
    summary: "End the run, and save nothing",
    handle: (access, { params }) => cancelRun(access, params.planId),
  }),
];
