/** What an organiser and a supervisor may send about a consultation. */
import { z } from "zod";
import { fact } from "../../wording/fact";
import { wordLater } from "../../wording/word";
import { deadlineSchema, noteSchema } from "./collection-forms";
import { APPLICANT_ACCESS, SUPERVISOR_LIMITS, type Consultation } from "./consultation";

const { applicants } = SUPERVISOR_LIMITS;

export const consultationSchema = z
  .object({
    isOpen: z.boolean(),
    asksProjects: z.boolean(),
    asksLimit: z.boolean(),
    applicants: z.enum(APPLICANT_ACCESS),
    deadline: deadlineSchema,
    note: noteSchema,
  })
  .refine((asked) => asked.asksProjects || asked.asksLimit || asked.applicants !== "hidden", {
    error: wordLater(fact("supervisor.asksNothing")),
  }) satisfies z.ZodType<Consultation>;

const id = z.int32();
const tooMany = { error: wordLater(fact("supervisor.tooManyApplicants", { most: applicants })) };
/** Names one of their projects or proposals. The stamp stands for what was on the screen. */
const project = z.object({ jobId: id.nullable(), proposalId: id.nullable(), stamp: z.string() });

/** Numbers are text as it was typed. */
export const supervisorAnswerSchema = z.discriminatedUnion("action", [
  z.object({
    action: z.literal("propose"),
    project: project.nullable(),
    title: z.string(),
    description: z.string(),
    places: z.string(),
  }),
  z.object({ action: z.literal("withdraw"), project }),
  z.object({ action: z.literal("discard"), project }),
  z.object({ action: z.literal("confirm") }),
  z.object({ action: z.literal("limit"), limit: z.string(), shown: id.nullable() }),
  z.object({
    action: z.literal("rank"),
    stamp: z.string(),
    /** Workers' ids with their ranks. Only the order of the ranks counts, and equal ones are a tie. */
    ranks: z.tuple([id, id]).array().max(applicants, tooMany),
    vetoed: id.array().max(applicants, tooMany),
  }),
]);

export type SupervisorAnswer = z.infer<typeof supervisorAnswerSchema>;
export type AnswerTo<Action> = Extract<SupervisorAnswer, { action: Action }>;
export type ShownProject = z.infer<typeof project>;
