/** A stored plan with the things that its owner does to it, by key. */
import { onTestFinished, vi } from "vitest";
import { passOf } from "../../lib/auth/link-pass";
import { loadPlan } from "../../lib/db/plan/content";
import { assign } from "../../lib/features/assign/assign";
import { getOwnPage } from "../../lib/features/collect/answers";
import { getLink } from "../../lib/features/collect/links";
import { importTables } from "../../lib/features/imports/import-tables";
import { createPlan } from "../../lib/features/plans/plans";
import { getResult } from "../../lib/features/results/saved-results";
import { saveItem } from "../../lib/features/tables/item-edits";
import { idOf, newOwner } from "./people";
import { filesOf, planFrom } from "./plans";
import { textOf } from "./rich-plans";

let [owner, visits] = [undefined, 0];

/** Each visit is from another client, so that dead links meet no rate limit. */
export const pageAt = async (token) => getOwnPage(await passOf("token", token, `client ${++visits}`));

export function setClock(time) {
  vi.setSystemTime(`${time.replace(" ", "T")}Z`);
  onTestFinished(() => void vi.useRealTimers());
}

export async function livedPlan(files, kind = "students") {
  owner ??= await newOwner();
  return handleOn(owner, await createPlan(owner, { name: "Plan", kind, zone: "UTC" }, planFrom(files)));
}

export function handleOn(access, id) {
  const result = (number) => getResult(access, id, number);
  return {
    access,
    id,
    result,
    /** Calls a query of this plan. */
    call: (query, ...args) => query(access, id, ...args),
    tables: async () => (await loadPlan(access, id)).plan,
    assign: async (keep?) => (await result(await assign(access, id, keep))).report.result,
    pairs: async (number) => textOf((await result(number)).report.result.assignments),
    edit: async (side: "worker" | "job", key, cells, answer?) =>
      saveItem(access, id, `${side}s`, await idOf(side, id, key), cells, undefined, answer),
    import: (files, options = {}) => importTables(access, filesOf(files), { planId: id, confirm: {}, ...options }),
    link: async (key) => getLink(access, id, await idOf("worker", id, key)),
    ids: async (worker, job) => ({ workerId: await idOf("worker", id, worker), jobId: await idOf("job", id, job) }),
  };
}
