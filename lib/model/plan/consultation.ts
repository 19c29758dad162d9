/** What a plan asks of its supervisors through their private links. */
import { fact, list, type Fact } from "../../wording/fact";

/** What they may do with those who chose their projects. Each includes the one before. */
export const APPLICANT_ACCESS = ["hidden", "see", "rank", "veto"] as const;
export type ApplicantAccess = (typeof APPLICANT_ACCESS)[number];

/** docs/supervisors.md states these. */
export const SUPERVISOR_LIMITS = { proposals: 100, applicants: 2000 } as const;

export interface Consultation {
  isOpen: boolean;
  asksProjects: boolean;
  asksLimit: boolean;
  applicants: ApplicantAccess;
  /** An instant, as `toISOString` writes it. */
  deadline: string | null;
  note: string;
}

export const PARTS = ["projects", "limit", "ranking"] as const;
export type Part = (typeof PARTS)[number];

export function partsAsked(asked: Consultation | null): Part[] {
  const isAsked = {
    projects: asked?.asksProjects,
    limit: asked?.asksLimit,
    ranking: asked?.applicants === "rank" || asked?.applicants === "veto",
  };
  return PARTS.filter((part) => isAsked[part]);
}

export interface AnswerTimes {
  projectsAt: Date | null;
  limitAt: Date | null;
  rankedAt: Date | null;
}

export const ANSWERED_AT = { projects: "projectsAt", limit: "limitAt", ranking: "rankedAt" } as const;

/** Someone whom nobody has chosen has nobody to rank. */
export const partsMissing = (asked: Consultation | null, times: AnswerTimes | null, applicants: number): Part[] =>
  partsAsked(asked).filter((part) => !times?.[ANSWERED_AT[part]] && (part !== "ranking" || applicants > 0));

/** Such as: propose or confirm your projects and give your limit. */
export const partsFact = (parts: Part[], whose: "your" | "their"): Fact =>
  fact("text", { text: list(parts.map((part) => fact(`supervisor.ask.${part}`, { whose }))) });

/** A project as its supervisor sees it. An empty description is none. */
export interface ProjectValues {
  title: string;
  description: string;
  places: number;
}

export const PROJECT_FIELDS = ["title", "description", "places"] as const;
