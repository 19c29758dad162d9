"use server";
import { z } from "zod";
import { action, inResult } from "../../web/action";
import { assertKeysStand } from "../results/shown-keys";
import { erase } from "./erase";

export const eraseWorker = action(
  inResult.partial({ number: true }).extend({ worker: z.string(), workerId: z.int32().optional() }),
  "refresh",
  async (access, { planId, worker, number, ...shown }) => {
    await assertKeysStand(access, planId, shown, { worker });
    return erase(access, planId, worker, number);
  },
);
