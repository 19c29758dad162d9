/** What approving a request would do. */
import { z } from "zod";
import { InputError } from "../../base/errors";
import { stampOf } from "../../base/stamp";
import { identityOf } from "../../model/plan/identity";
import { pairText, type KeyPair } from "../../model/plan/plan";
import { isAbsence, type StaffRequest } from "../../model/plan/requests";
import { fact, type Fact } from "../../wording/fact";
import { word } from "../../wording/word";
import { pairsOf } from "../rota/hand-edit";
import type { Absent } from "./cover";
import { Places } from "./places";
import { repairOf } from "./repair";
import { inRequestThread, type Outcome } from "./request-tasks";
import type { Standing } from "./standing";
import type { Change, Refusal } from "./trial";

export interface Effect {
  summary: Fact;
  moves: Fact[];
  needs: Fact[];
  costs: Fact[];
  draft: Fact | null;
  /** Whether it leaves a place open or a need worse off, or cannot be made in the draft. */
  isWarning: boolean;
  /** Approval takes this, and does just what was shown or nothing. */
  stamp: string;
}

const NO_CHANGE: Change = { dropped: [], added: [] };

const TIME_OFF_ONLY: Outcome = {
  change: NO_CHANGE,
  moves: [],
  opened: 0,
  unmet: 0,
  needs: [],
  costs: [],
  isHarmless: true,
  inDraft: null,
};

export const isRefusal = (found: Outcome | Refusal): found is Refusal => "cause" in found;

export const absentIn = ({ keys }: Standing, request: StaffRequest): Absent | null =>
  isAbsence(request) ? { worker: keys.get(request.workerId) ?? "", spells: request.spells } : null;

/** For time off, `cover` is the change to judge. Any other request says itself what it changes. */
export async function outcomeOf(
  standing: Standing,
  request: StaffRequest,
  cover: Change = NO_CHANGE,
): Promise<Outcome | Refusal> {
  const { published, draft } = standing;
  const absent = absentIn(standing, request);
  if (absent && !published) return TIME_OFF_ONLY;
  const edit = absent ? null : new Places(standing).editOf(request);
  if (typeof edit === "string") return { cause: edit, detail: null };
  if (!published?.ground) return { cause: "outdated", detail: null };
  return inRequestThread("outcomeOf", published.ground, draft?.ground ?? null, edit ? pairsOf(edit) : cover, absent);
}

/** Time off is covered directly where it can be. The solver is asked only if that leaves a gap. */
export async function bestOutcomeOf(
  standing: Standing,
  request: StaffRequest,
  isCovered: boolean,
): Promise<Outcome | Refusal> {
  const { published } = standing;
  const absent = absentIn(standing, request);
  if (!absent || !published?.ground) return outcomeOf(standing, request);
  const cover = await inRequestThread("plainCover", published.ground, absent, isCovered);
  const plain = await outcomeOf(standing, request, cover);
  if (!isRefusal(plain) && (!isCovered || plain.opened + plain.needs.length === 0)) return plain;

  const repair = await repairOf(published, published.ground, absent);
  const solved = repair && (await outcomeOf(standing, request, repair));
  if (!solved || isRefusal(solved)) return plain;
  return isRefusal(plain) || (solved.unmet - plain.unmet || solved.opened - plain.opened) < 0 ? solved : plain;
}

export function effectOf(standing: Standing, request: StaffRequest, outcome: Outcome): Effect {
  const { change, moves, needs, costs, opened, inDraft } = outcome;
  const told = {
    summary: summaryOf(standing, request, outcome),
    moves,
    needs,
    costs,
    draft: standing.draft && fact(inDraft ? "requests.effect.inDraft" : "requests.effect.notInDraft"),
  };
  const words = Object.values(told).flatMap((facts) => [facts ?? []].flat().map((each) => word(each)));
  // A key can change hands, and its new holder can have the same name.
  const moved = new Set([...change.dropped, ...change.added].map(({ worker }) => worker));
  const people = standing.present.workers.filter(({ key }) => moved.has(key)).map(identityOf);
  const stamp = Buffer.from(JSON.stringify([change, stampOf([request.id, words, people])])).toString("base64url");
  return { ...told, isWarning: opened + needs.length > 0 || (standing.draft !== null && !inDraft), stamp };
}

function summaryOf({ published }: Standing, request: StaffRequest, outcome: Outcome): Fact {
  const { change, opened, needs, costs } = outcome;
  if (!isAbsence(request)) return fact(costs.length > 0 ? "requests.effect.costs" : "requests.effect.harmless");
  if (!published) return fact("requests.effect.unpublished");
  if (opened > 0) return fact("requests.effect.opens", { opened, changes: change.added.length });
  if (needs.length > 0) return fact("requests.effect.needs");
  if (change.dropped.length === 0) return fact("requests.effect.none");
  return fact("requests.effect.covered", { changes: change.added.length });
}

const pairsSchema = z
  .object({ worker: z.string(), job: z.string() })
  .array()
  .refine((pairs: KeyPair[]) => new Set(pairs.map(pairText)).size === pairs.length);

const stampSchema = z.tuple([z.object({ dropped: pairsSchema, added: pairsSchema }), z.string()]);

/** A search need not find the same cover twice, so the stamp carries it. It is judged again before it is used. */
export function changeIn(stamp: string): Change {
  try {
    return stampSchema.parse(JSON.parse(Buffer.from(stamp, "base64url").toString()))[0];
  } catch {
    throw new InputError(fact("requests.badStamp"));
  }
}
