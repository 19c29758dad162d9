/** Questions that take a search. Each answer is already in words, so that the web process never holds the plan. */
import { z } from "zod";
import type { Access } from "../../base/access";
import { labelOf } from "../../model/plan/plan";
import { differenceFacts, loadsOf, spareIn } from "../../model/result/figures";
import { openPlacesIn } from "../../model/result/key-figures";
import { byWorker, rowOf, type MoveRow } from "../../model/result/move-rows";
import { requestSchema } from "../../model/result/pair-request";
import { summaryOf } from "../../model/result/report";
import type { Move } from "../../model/result/result";
import { viewOf, type View } from "../../model/result/view";
import { worderFor } from "../../wording/shared-facts";
import { listOf } from "../../wording/words";
import { contrasted, measureGoal, type GoalOutcome } from "../goals/goal-outcomes";
import { compareGoals } from "./assign";
import { askWhyNot, previewRequest } from "./pair-requests";

export const questionSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("whyNot"), number: z.int32(), worker: z.string(), job: z.string() }),
  z.object({ kind: z.literal("preview"), number: z.int32(), request: requestSchema }),
  z.object({ kind: z.literal("goals"), keep: z.int32().nullable() }),
]);

export type Question = z.infer<typeof questionSchema>;

/** Whom a change for one worker would displace. */
export interface Displaced {
  others: number;
  /** The names of those who would have nothing. */
  leftOut: string;
  /** The first of `total`. */
  moves: MoveRow[];
  total: number;
}

export interface Answers {
  whyNot: { obstacles: string[]; cost: string[]; displaced: Displaced | null };
  preview: { difference: string[]; costsPlaces: boolean; overruled: string[]; displaced: Displaced };
  goals: GoalOutcome[];
}

const MOST_NAMES = 5;
const MOST_MOVES = 500;

export async function answerQuestion(
  access: Access,
  planId: string,
  question: Question,
): Promise<Answers[Question["kind"]]> {
  switch (question.kind) {
    case "whyNot": {
      const { number, worker, job } = question;
      const { obstacles, cost, granted, report } = await askWhyNot(access, planId, number, { worker, job });
      const tell = worderFor(report.kind);
      return {
        obstacles: obstacles.map(tell),
        cost: cost.map(tell),
        displaced: granted && displacedBy(granted, worker, viewOf(report)),
      };
    }
    case "preview": {
      const { saved, report, overruled, upsets } = await previewRequest(
        access,
        planId,
        question.number,
        question.request,
      );
      const view = viewOf(saved.report);
      const { result } = report;
      const tell = worderFor(report.kind);
      return {
        difference: [...differenceFacts(view, result), ...upsets].map(tell),
        costsPlaces: openPlacesIn(summaryOf(report)) > openPlacesIn(view.summary),
        overruled: overruled.map(tell),
        displaced: displacedBy({ moves: result.moves, spare: spareIn(result) }, question.request.worker, view),
      };
    }
    case "goals":
      return contrasted(await compareGoals(access, planId, question.keep, measureGoal));
  }
}

function displacedBy(after: { moves?: Move[]; spare?: string[] }, worker: string, view: View): Displaced {
  const { moves = [] } = after;
  const spare = new Set(after.spare);
  const loads = loadsOf(view.result, "worker");
  const leftOut = moves.filter(
    (move) => move.to.length === 0 && move.from.length === loads.get(move.worker) && !spare.has(move.worker),
  );
  const names = leftOut.slice(0, MOST_NAMES).map((move) => labelOf(view.worker(move.worker)));
  return {
    others: moves.filter((move) => move.worker !== worker).length,
    leftOut: listOf(names, leftOut.length),
    moves: byWorker(moves, view)
      .slice(0, MOST_MOVES)
      .map((move) => rowOf(move, view)),
    total: moves.length,
  };
}
