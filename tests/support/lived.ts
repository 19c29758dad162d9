/** A stored plan with the things that its owner does to it, by key. */
import { onTestFinished, vi } from "vitest";
import { assign } from "../../lib/runs/assign";
import { getOwnPage } from "../../lib/store/answers";
import { loadPlan } from "../../lib/store/content";
import { saveItem } from "../../lib/store/item-edits";
import { createPlan } from "../../lib/store/plans";
import { getResult } from "../../lib/store/results";
import { importTables } from "../../lib/transfer/import-tables";
import { passOf } from "../../lib/auth/link";
import { getLink } from "../../lib/store/links";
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
