import { expect, test } from "vitest";
import { dateOf, dayOf } from "../../../lib/base/calendar";
import { getFeed } from "../../../lib/features/collect/answers";
import { changePlan, getSizedPlan } from "../../../lib/features/plans/plans";
import { openSample } from "../../../lib/features/plans/samples";
import { publishResult } from "../../../lib/features/publishing/publications";
import { approveRequest, getRequest } from "../../../lib/features/requests/inbox";
import { actOnRequests } from "../../../lib/features/requests/own-actions";
import { listSwaps } from "../../../lib/features/requests/own-options";
import { editByHand } from "../../../lib/features/rota/rota-changes";
import { jobIdentityOf } from "../../../lib/model/plan/same-shift";
import { changeBetweenPairs } from "../../../lib/features/requests/trial";
import { withDatabase } from "../../support/database";
import { handleOn, setClock } from "../../support/lived";
import { newOwner, passFor } from "../../support/people";

withDatabase();

test("in the ward sample, half worked and with a draft, each approval publishes what it showed and no more", async () => {
  const owner = await newOwner();
  const ward = handleOn(owner, await openSample(owner, "ward", "UTC"));
  await ward.call(changePlan, { timeLimit: 3 });
  const { assignments } = await ward.assign();
  await ward.call(publishResult, 1);
  const { workers, jobs } = await ward.tables();
  const firstDay = dayOf(jobs[0].start);
  setClock(`${dateOf(firstDay + 8)} 12:00`);
  const lastShift = jobs.findLast(({ key }) => assignments.some(({ job }) => job === key)).key;
  const { worker, job } = assignments.find((pair) => pair.job === lastShift);
  await ward.call(editByHand, 1, { worker, job, to: {} });

  const pairsOf = async (which) =>
    (await ward.result((await ward.call(getSizedPlan))[which])).report.result.assignments;
  async function approve(id) {
    const before = await pairsOf("publishedResult");
    const { effect } = await ward.call(getRequest, id);
    await ward.call(approveRequest, id, effect.stamp);
    const { dropped, added } = changeBetweenPairs(before, await pairsOf("publishedResult"));
    expect(new Set([...dropped, ...added].map((pair) => pair.job)).size).toBe(effect.moves.length);
  }

  const [first, ...others] = await Promise.all(
    workers.filter(({ key }) => key !== worker).map(({ key }) => passFor(owner, ward.id, key)),
  );
  await ward.call(changePlan, { showsColleagues: true });
  const own = (await getFeed(first)).share.jobs.filter(({ start }) => dayOf(start) > firstDay + 9);
  const handles = own.map((each) => ({ identity: jobIdentityOf(each), start: each.start }));
  const swaps = await Promise.all(
    handles.map(async (shift) => (await listSwaps(first, shift)).map((other) => ({ shift, other }))),
  );
  const swap = swaps.flat().find(({ other }) => others.some(({ workerId }) => workerId === other.colleague.id));
  const colleagueId = swap.other.colleague.id;
  const [{ id }] = (await actOnRequests(first, { action: "swap", ...swap, colleagueId })).requests;
  await actOnRequests(
    others.find(({ workerId }) => workerId === colleagueId),
    { action: "answer", id, isYes: true },
  );
  await approve(id);

  const shiftsOf = async (pass) => (await getFeed(pass)).share.jobs.map(({ key }) => key);
  const days = { first: dateOf(firstDay + 14), last: dateOf(firstDay + 18) };
  for (const pass of others.slice(0, 2)) {
    const had = await shiftsOf(pass);
    await approve((await actOnRequests(pass, { action: "leave", ...days, note: "" })).requests[0].id);
    const left = (await getFeed(pass)).share.jobs.filter(
      ({ start }) => start >= days.first && start < `${days.last} 24`,
    );
    expect(left).toEqual([]);
    expect(had).toEqual(expect.arrayContaining(await shiftsOf(pass)));
  }
  const pair = expect.objectContaining({ worker, job });
  expect(await pairsOf("publishedResult")).toContainEqual(pair);
  expect(await pairsOf("lastResult")).not.toContainEqual(pair);
}, 120_000);
