import { z } from "zod";
import type { Access } from "../base/access";
import { listNewcomers } from "../features/sign-up/entries";
import { closeSignUp, getSignUp, replaceSignUpLink, setSignUp } from "../features/sign-up/sign-ups";
import { UNLISTED_RULES } from "../model/plan/plan";
import { signUpSchema } from "../model/plan/sign-up-forms";
import { asAsked, endpoint, pageSchema, pagingSchema, type Endpoint } from "./endpoint";

const SIGN_UP = "/plans/{planId}/sign-up";

const standingSchema = z.object({
  signUp: signUpSchema
    .extend({ deadline: z.iso.datetime().nullable(), note: z.string() })
    .nullable()
    .describe("Null until it is first opened."),
  url: z.string().nullable().describe("The public link. Null for a token that may only read."),
  joined: z.int().describe("How many of the plan's workers added themselves."),
  taken: z.int().describe("How many places people have taken. Each is a pin."),
});

async function standingOf(access: Access, planId: string): Promise<z.input<typeof standingSchema>> {
  const { signUp, url, joined, taken } = await getSignUp(access, planId);
  return { signUp, url, joined, taken };
}

const newcomerSchema = z.object({
  worker: z.string(),
  name: z.string().nullable(),
  email: z.string().nullable(),
  isConfirmed: z.boolean(),
  createdAt: z.iso.datetime(),
  taken: z.int(),
  sameNameAs: z.string().nullable().describe("Another worker who has their name."),
  sameAddressAs: z.string().nullable().describe("Another worker who has the address that they gave."),
});

export const SIGN_UP_ENDPOINTS: Endpoint[] = [
  endpoint({
    id: "getSignUp",
    method: "GET",
    path: SIGN_UP,
    summary: "The plan's public link, and how sign-up stands",
    answer: standingSchema,
    handle: (access, { params }) => standingOf(access, params.planId),
  }),
  endpoint({
    id: "setSignUp",
    method: "PUT",
    path: SIGN_UP,
    summary: "Open or change sign-up",
    body: z.strictObject({
      ...signUpSchema.shape,
      isOpen: signUpSchema.shape.isOpen.default(true),
      deadline: signUpSchema.shape.deadline.default(null),
      note: signUpSchema.shape.note.default(""),
      unlisted: z
        .enum(UNLISTED_RULES)
        .optional()
        .describe("Whether Assign may give people jobs that they did not take."),
    }),
    answer: standingSchema,
    async handle(access, { params: { planId }, body: { unlisted, ...signUp } }) {
      await setSignUp(access, planId, signUp, { unlisted });
      return standingOf(access, planId);
    },
  }),
  endpoint({
    id: "closeSignUp",
    method: "DELETE",
    path: SIGN_UP,
    summary: "Close sign-up, and keep those who have signed up",
    handle: (access, { params }) => closeSignUp(access, params.planId),
  }),
  endpoint({
    id: "replaceSignUpLink",
    method: "POST",
    path: `${SIGN_UP}/link`,
    summary: "End the public link, and make a new one",
    answer: standingSchema,
    async handle(access, { params: { planId } }) {
      await replaceSignUpLink(access, planId);
      return standingOf(access, planId);
    },
  }),
  endpoint({
    id: "listNewcomers",
    method: "GET",
    path: `${SIGN_UP}/people`,
    summary: "Who has signed up, with possible duplicates first",
    query: pagingSchema,
    answer: pageSchema(newcomerSchema),
    async handle(access, { params, query }) {
      const { duplicates: _, ...found } = await listNewcomers(access, params.planId, query.page, query.size);
      const items = found.items.map(({ id: _id, key, createdAt, sameNameAs, sameAddressAs, ...rest }) => ({
        worker: key,
        ...rest,
        createdAt: createdAt.toISOString(),
        sameNameAs: sameNameAs?.key ?? null,
        sameAddressAs: sameAddressAs?.key ?? null,
      }));
      return asAsked({ ...found, items }, query.page);
    },
  }),
];
