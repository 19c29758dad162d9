/** What managers and workers are mailed about a request. */
import { requestFact, seenBy } from "../../model/plan/requests";
import { planPath } from "../../web/paths";
import { siteUrl } from "../../web/secret-urls";
import { fact } from "../../wording/fact";
import { word } from "../../wording/word";
import type { Wording } from "../../wording/wording";
import type { Draft, AboutRequest } from "./outbox";

export const REQUEST_GONE = { cancelled: "The request no longer existed." };

export function toManager({ plan, request }: AboutRequest): Draft {
  if (request.status !== "waiting") return { cancelled: "The request had been dealt with." };
  return {
    subject: word(fact("requests.mail.inboxSubject", { plan: plan.name, what: request.kind })),
    paragraphs: [
      word(requestFact(request)),
      word(fact("requests.mail.inbox")),
      siteUrl() + planPath(plan.id, "requests"),
    ],
  };
}

export function aboutOwnRequest(wording: Wording, { plan, request }: AboutRequest, workerId: number): Draft {
  const isAsked = request.status === "open" && request.askedIds.includes(workerId);
  if (!isAsked && request.workerId !== workerId && request.colleagueId !== workerId)
    return { cancelled: "They were no longer asked." };
  const { text, state, reason, needsAnswer } = seenBy(request, workerId, plan.showsColleagues);
  const told = [text, state, ...(reason ? [fact("requests.reason", { reason })] : []), fact("requests.mail.page")];
  return {
    subject: wording.say("requests.mail.subject", { plan: plan.name, status: needsAnswer ? "asked" : request.status }),
    paragraphs: told.map(wording.word),
  };
}
