/** A small published rota, and what its staff and its manager do about requests. */
import { database } from "../../lib/db/client";
import { getFeed } from "../../lib/features/collect/answers";
import { saveRota } from "../../lib/features/imports/import-assignment";
import { publishResult } from "../../lib/features/publishing/publications";
import { approveRequest, getRequest, setRequestSettings } from "../../lib/features/requests/inbox";
import { actOnRequests } from "../../lib/features/requests/own-actions";
import { getOwnRequests } from "../../lib/features/requests/own-requests";
import { ownActionSchema } from "../../lib/model/plan/request-forms";
import { word } from "../../lib/wording/word";
import { livedPlan } from "./lived";
import { passFor } from "./people";
import { STAFF } from "./request-staff";

/** Ada has Monday, Bo Tuesday and Cy Wednesday. Thursday is open. */
export async function publishedRota(files = {}, settings = {}, pairs = "ada,mon\nbo,tue\ncy,wed") {
  const plan = await livedPlan({ ...STAFF, ...files }, "staff");
  const given = pairs.split("\n").map((line) => line.split(","));
  await plan.call(
    saveRota,
    "rota.csv",
    given.map(([worker, job]) => ({ worker, job })),
  );
  await plan.call(publishResult, 1);
  await plan.call(setRequestSettings, settings);
  const pass = (key) => passFor(plan.access, plan.id, key);
  const act = async (key, action) => actOnRequests(await pass(key), ownActionSchema.parse(action));
  return {
    ...plan,
    pass,
    act,
    /** Returns the new request's id. */
    ask: async (key, action) => Math.max(...(await act(key, action)).requests.map(({ id }) => id)),
    record: () => database().plan.findUnique({ where: { id: plan.id } }),
    shiftsOf: async (key) => (await getFeed(await pass(key))).share.jobs.map((job) => job.key),
    seenBy: async (key) =>
      (await getOwnRequests(await pass(key))).requests.map(({ text, state }) => `${word(text)} ${word(state)}`),
    async effect(id, isCovered?) {
      const { effect, obstacle } = await plan.call(getRequest, id, isCovered);
      const facts = effect ? [effect.summary, ...effect.needs, ...effect.moves, effect.draft ?? []].flat() : [obstacle];
      return facts.map((each) => word(each, "staff")).join(" ");
    },
    approve: async (id, isCovered?) =>
      plan.call(approveRequest, id, (await plan.call(getRequest, id, isCovered)).effect.stamp),
  };
}
