import { z } from "zod";
import { pageOf } from "../base/paging";
import { exportHours, hoursExportSchema } from "../features/hours/export-hours";
import { getHours } from "../features/hours/hours";
import {
  budgetRecords,
  budgetSchema,
  dutyRecord,
  dutySchema,
  figuresRecord,
  figuresSchema,
  personRecords,
  personSchema,
} from "../features/hours/hours-records";
import { datesOf, periodSchema } from "../features/hours/period";
import { STANDINGS } from "../features/rota/holders";
import { downloadOf } from "../web/download";
import { asAsked, endpoint, pageSchema, pagingSchema, type Endpoint } from "./endpoint";

export const HOURS_ENDPOINTS: Endpoint[] = [
  endpoint({
    id: "getHours",
    method: "GET",
    path: "/plans/{planId}/hours",
    summary: "Each person's hours, time away and cost from the first day to the last, by default in this month",
    query: periodSchema.strict(),
    answer: z.object({
      first: z.iso.date(),
      last: z.iso.date(),
      rotas: z
        .object({ standing: z.enum(STANDINGS), number: z.int() })
        .array()
        .describe("The results that gave the shifts still to come."),
      people: personSchema.array(),
      total: figuresSchema,
      budgets: budgetSchema.array(),
    }),
    async handle(access, { params, query }) {
      const hours = await getHours(access, params.planId, query);
      return {
        ...datesOf(hours.period),
        rotas: hours.rotas,
        people: personRecords(hours),
        total: figuresRecord(hours.total, hours.types),
        budgets: budgetRecords(hours),
      };
    },
  }),
  endpoint({
    id: "listHoursByShift",
    method: "GET",
    path: "/plans/{planId}/hours/shifts",
    summary: "Each person's shifts in that period, with start, end, hours and cost",
    query: pagingSchema.extend(periodSchema.shape),
    answer: pageSchema(dutySchema),
    async handle(access, { params, query: { page, size, ...days } }) {
      const found = pageOf((await getHours(access, params.planId, days)).duties, page, size);
      return asAsked({ ...found, items: found.items.map(dutyRecord) }, page);
    },
  }),
  endpoint({
    id: "exportHours",
    method: "GET",
    path: "/plans/{planId}/hours/export",
    summary: "Those hours as CSV or a workbook",
    query: hoursExportSchema.strict(),
    formats: ["csv", "xlsx"],
    handle: async (access, { params, query }) => downloadOf(await exportHours(access, params.planId, query)),
  }),
];
