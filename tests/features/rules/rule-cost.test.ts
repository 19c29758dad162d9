import { expect, test } from "vitest";
import { ConflictError, ForbiddenError } from "../../../lib/base/errors";
import { undoFix } from "../../../lib/features/assign/apply-fix";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { askRuleCost, dropRule } from "../../../lib/features/rules/rule-cost";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { livedPlan, setClock } from "../../support/lived";
import { newMember } from "../../support/people";

withDatabase();

/** Ada alone for four days, of which the second rule lets her work two. The third keeps her from nothing. */
async function assigned() {
  setClock("2027-02-20 12:00");
  const jobs = [1, 2, 3, 4].map((day) => `d${day},2027-03-0${day} 09:00,2027-03-0${day} 17:00`);
  const plan = await livedPlan(
    {
      "workers.csv": "worker,name,hourly_cost\na,Ada,10",
      "jobs.csv": ["job,start,end", ...jobs].join("\n"),
      "wishes.csv": "worker,job,wish\na,d3,want\na,d4,want",
      "rules.csv": "rule,worker,most,weight\ndays-in-a-row,,3,30\njobs,a,2,\nhours,,100,",
    },
    "staff",
  );
  await plan.assign();
  expect(await plan.pairs(1)).toBe("a d3,a d4");
  return plan;
}

test("shows what a rule costs, and saves nothing", async () => {
  const plan = await assigned();
  const cost = await askRuleCost(await newMember(plan.access, "viewer"), plan.id, 1, 2);
  expect(cost).toMatchObject({ places: 4, wishes: 2, isBetter: true, isNowBest: true, isWithoutBest: true, moved: 1 });
  expect(cost.now).toMatchObject({ filled: 2, soft: 0, granted: 2, wages: 160, penalty: 200, broken: 0 });
  expect(cost.without).toMatchObject({ filled: 4, soft: 1, granted: 2, wages: 320, penalty: 30, broken: 1 });
  expect(await plan.call(askRuleCost, 1, 3)).toMatchObject({ isBetter: false, isWithoutBest: true, moved: 0 });
  await expect(plan.call(askRuleCost, 1, 4)).rejects.toThrow(/no rule 4/);
  await expect(plan.result(2)).rejects.toThrow();
});

test("Apply removes the rule and saves the rota that was shown, and Undo puts both back after a rename", async () => {
  const plan = await assigned();
  const { offer } = await plan.call(askRuleCost, 1, 2);
  await expect(dropRule(await newMember(plan.access, "viewer"), plan.id, 1, 2, offer)).rejects.toThrow(ForbiddenError);
  const saved = await plan.result(await plan.call(dropRule, 1, 2, offer));
  expect(saved).toMatchObject({ isCurrent: true, report: { result: { assigned: 4, penalty: 30 } } });
  expect(word(saved.note, "staff")).toMatch(/^Remove the rule “Ada .* at most 2 shifts/);
  expect((await plan.tables()).rules.map(({ kind }) => kind)).toEqual(["days-in-a-row", "hours"]);
  await expect(plan.call(dropRule, 1, 2, offer)).rejects.toThrow(ConflictError);

  await plan.edit("worker", "a", { worker: "ada" });
  expect(await plan.pairs(await plan.call(undoFix, 2))).toBe("ada d3,ada d4");
  expect((await plan.tables()).rules).toMatchObject([{ most: 3 }, { workers: ["ada"], most: 2 }, { most: 100 }]);
});

test("Apply is refused once the plan has changed, or a shift that it would change has started", async () => {
  const plan = await assigned();
  const { offer } = await plan.call(askRuleCost, 1, 2);
  await expect(plan.call(dropRule, 1, 2, { ...offer, gained: [99] })).rejects.toThrow(ConflictError);
  setClock("2027-03-01 10:00");
  await expect(plan.call(dropRule, 1, 2, offer)).rejects.toThrow(/started/);
  const later = await plan.call(askRuleCost, 1, 2);
  expect(later.without).toMatchObject({ filled: 3, soft: 0 });
  await plan.edit("job", "d2", { capacity: "0" });
  await expect(plan.call(dropRule, 1, 2, later.offer)).rejects.toThrow(ConflictError);
  expect((await plan.tables()).rules).toHaveLength(3);
});

test("erasing someone takes their name out of the rule that was removed", async () => {
  const plan = await assigned();
  await plan.call(dropRule, 1, 2, (await plan.call(askRuleCost, 1, 2)).offer);
  await plan.call(eraseWorker, "a");
  const { note, undo } = await plan.result(2);
  expect(JSON.stringify([note, undo])).not.toMatch(/Ada|"a"/);
});

test("Apply keeps what the search proved, and takes no proof that the page has changed", async () => {
  const plan = await assigned();
  await plan.import({ "rules.csv": "rule,least\njobs,5" });
  await plan.assign(null);
  const { offer } = await plan.call(askRuleCost, 2, 2);
  const floor = { unmet: 1, penalty: 30, isFewest: true };
  expect(offer.proven.floor).toEqual(floor);
  const kept = (await plan.result(await plan.call(dropRule, 2, 2, offer))).report;
  expect(kept).toMatchObject({ floor, result: { unmet: 1, lowerBound: 30, optimal: true } });

  const number = await plan.call(undoFix, 3);
  const again = (await plan.call(askRuleCost, number, 2)).offer;
  const boast = { upperBound: 2, floor: { unmet: 3, penalty: 200, isFewest: true } };
  const forged = await plan.result(await plan.call(dropRule, number, 2, { ...again, gained: [], proven: boast }));
  expect(forged.report.result).toMatchObject({ unmet: 3, upperBound: 4, optimal: false });
});
