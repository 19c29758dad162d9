"use server";

import { z } from "zod";
import { action, inPlan } from "../../web/action";
import * as columns from "./column-edits";

const ofColumn = inPlan.extend({ name: z.string() });

export const restrictJob = action(
  inPlan.extend({
    jobId: z.int32(),
    restrictions: z.object({ name: z.string(), values: z.string().array() }).array(),
    shown: z.string().array(),
  }),
  "refresh",
  (access, { planId, jobId, restrictions, shown }) => columns.restrictJob(access, planId, jobId, restrictions, shown),
);

export const renameColumn = action(ofColumn.extend({ newName: z.string() }), "refresh", (access, input) =>
  columns.renameColumn(access, input.planId, input.name, input.newName),
);

export const removeColumn = action(ofColumn, "refresh", (access, { planId, name }) =>
  columns.removeColumn(access, planId, name),
);
