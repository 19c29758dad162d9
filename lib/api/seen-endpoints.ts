import { z } from "zod";
import { pageOf } from "../base/paging";
import { listSeenChanges } from "../features/own-rota/seen-changes";
import type { SharedJob } from "../model/result/share";
import { asAsked, endpoint, pageSchema, pagingSchema, type Endpoint } from "./endpoint";

const text = z.string().nullable();
const shiftSchema = z.object({ job: z.string().describe("Its key as published."), name: text, start: text, end: text });

const shiftJson = ({ key, name, start, end }: SharedJob): z.input<typeof shiftSchema> => ({
  job: key,
  name,
  start: start ?? null,
  end: end ?? null,
});

export const SEEN_ENDPOINTS: Endpoint[] = [
  endpoint({
    id: "listSeenChanges",
    method: "GET",
    path: "/plans/{planId}/publication/changes",
    summary: "Who has and has not seen the published changes to their shifts",
    query: pagingSchema.extend({
      status: z.enum(["seen", "unseen"]).optional().describe("Only these, so that `total` counts them."),
    }),
    answer: pageSchema(
      z.object({
        worker: z.string(),
        name: text,
        status: z.enum(["seen", "unseen"]),
        seenAt: z.iso.datetime().nullable().describe("When they last confirmed a change."),
        gained: shiftSchema.array().describe("Since then."),
        lost: shiftSchema.array().describe("Since then."),
      }),
    ),
    async handle(access, { params, query: { page, size, status } }) {
      const people = (await listSeenChanges(access, params.planId)).map(({ key, name, seenAt, unseen }) => ({
        worker: key,
        name,
        status: unseen ? ("unseen" as const) : ("seen" as const),
        seenAt: seenAt?.toISOString() ?? null,
        gained: unseen?.gained.map(shiftJson) ?? [],
        lost: unseen?.lost.map(shiftJson) ?? [],
      }));
      const wanted = people.filter((person) => !status || person.status === status);
      return asAsked(pageOf(wanted, page, size), page);
    },
  }),
];
