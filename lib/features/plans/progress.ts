/** Where a plan stands on its way from setting up to publishing, and what to do next. */
import { choiceNoun } from "../../model/plan/collection";
import { count, WORDS } from "../../wording/words";
import type { PlanOverview } from "./plans";

export const STEPS = ["setUp", "collect", "assign", "publish"] as const;
export type Step = (typeof STEPS)[number];

export type PlanState =
  "settingUp" | "collecting" | "ready" | "outOfDate" | "draft" | "newerDraft" | "settled" | "published";

export interface NextStep {
  label: string;
  /** A page of the plan, or the number of a result. */
  to: "workers" | "jobs" | "eligibility" | "collect" | "supervisors" | "requests" | number;
}

export interface Progress {
  state: PlanState;
  /** Null once all four are done. */
  step: Step | null;
  /** What is missing, or else how things stand. */
  text: string;
  /** None where the next thing is to press Assign, or nothing is left to do. */
  next?: NextStep;
}

/** A few words on something that waits for the organiser. */
export interface Concern extends NextStep {
  about: "requests" | "mail" | "answers" | "shifts";
  text: string;
}

/** A rota needs more shifts within these days of its last one. After that it is taken to be over. */
const RUNNING_OUT = { before: 14, after: 7 };

const FOLLOW_ANSWERS = { label: "Follow the answers", to: "collect" } as const;

export function progressOf(plan: PlanOverview): Progress {
  const { kind, latest, publishedResult } = plan;
  const { worker } = WORDS[kind];
  const jobs = choiceNoun(kind).many;
  if (plan.workers === 0) {
    const text = `Start with the ${worker.many}: type their names, or import a file.`;
    return { state: "settingUp", step: "setUp", text, next: { label: `Add ${worker.many}`, to: "workers" } };
  }
  if (plan.jobs === 0) {
    const text = `The plan has no ${jobs} yet.`;
    return { state: "settingUp", step: "setUp", text, next: { label: `Add ${jobs}`, to: "jobs" } };
  }
  if (!latest) return beforeResult(plan);

  const { number } = latest;
  if (!latest.isCurrent) {
    const text = `The plan has changed since result ${number}. Press Assign to bring it up to date.`;
    return { state: "outOfDate", step: "assign", text };
  }
  if (latest.isPublished)
    return { state: "published", step: null, text: `Result ${number} is published.`, next: concernsOf(plan).at(0) };
  const next = { label: "Review and publish", to: number };
  if (publishedResult !== null) {
    const text = `Result ${number} is a draft. The ${worker.many} still see result ${publishedResult}.`;
    return { state: "newerDraft", step: "publish", text, next };
  }
  const text = `Result ${number} is a ${latest.isFinal ? "settled " : ""}draft. The ${worker.many} cannot see it yet.`;
  return { state: latest.isFinal ? "settled" : "draft", step: "publish", text, next };
}

function beforeResult({ kind, unanswered, hasPairs }: PlanOverview): Progress {
  const collecting = { state: "collecting", step: "collect" } as const;
  if (unanswered > 0)
    return {
      ...collecting,
      text: "Answers are coming in. You can assign without waiting for all.",
      next: FOLLOW_ANSWERS,
    };
  if (hasPairs) return { state: "ready", step: "assign", text: "The plan is ready. Press Assign to get a draft." };
  const isChosen = kind === "students" || kind === "sessions";
  return {
    ...collecting,
    text: `Nobody has ${isChosen ? "chosen" : "been listed for"} a ${choiceNoun(kind).one} yet. Fill that in yourself, or ask them under Collect.`,
    next: { label: isChosen ? "Enter choices" : "Say who can do what", to: "eligibility" },
  };
}

/** The most pressing first. */
export function concernsOf(plan: PlanOverview): Concern[] {
  const { requests, unanswered, failedMail, daysLeft } = plan;
  const failed = failedMail.workers + failedMail.groups;
  const concerns: Concern[] = [];
  if (requests > 0) {
    const text = `${count(requests, { one: "request", many: "requests" })} to answer`;
    concerns.push({ about: "requests", text, label: "Answer requests", to: "requests" });
  }
  if (failed > 0) {
    const text = `${count(failed, { one: "mail", many: "mails" })} failed`;
    concerns.push({
      about: "mail",
      text,
      label: "Check the mail",
      to: failedMail.workers > 0 ? "collect" : "supervisors",
    });
  }
  if (unanswered > 0) {
    const text = `${count(unanswered, { one: "answer", many: "answers" })} missing`;
    concerns.push({ about: "answers", text, ...FOLLOW_ANSWERS });
  }
  const isInUse = plan.kind !== "sessions" && (plan.publishedResult ?? plan.finalResult) !== null;
  if (isInUse && daysLeft !== null && daysLeft <= RUNNING_OUT.before && daysLeft >= -RUNNING_OUT.after)
    concerns.push({ about: "shifts", text: tellDaysLeft(daysLeft), label: "Add more shifts", to: "jobs" });
  return concerns;
}

function tellDaysLeft(days: number): string {
  if (days < 0) return "Shifts have run out";
  return `Shifts run out ${days === 0 ? "today" : `in ${count(days, { one: "day", many: "days" })}`}`;
}
