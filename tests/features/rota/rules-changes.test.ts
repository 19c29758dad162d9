/** A stored rota with rules: changed by hand, repaired, corrected and asked about. */
import { expect, test } from "vitest";
import { undoFix } from "../../../lib/features/assign/apply-fix";
import { askWhyNot } from "../../../lib/features/assign/pair-requests";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { getResultWithTables } from "../../../lib/features/results/saved-results";
import { editByHand, listOptions, reportSick } from "../../../lib/features/rota/rota-changes";
import { removeItem } from "../../../lib/features/tables/item-edits";
import { changePair } from "../../../lib/features/tables/pairs";
import { claimSchema, withClaimedPast } from "../../../lib/model/result/claim";
import { wordedResult } from "../../../lib/model/result/result-facts";
import { checkResult } from "../../../lib/rules/check";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { livedPlan, setClock } from "../../support/lived";

withDatabase();

const NIGHTS = [1, 2, 3, 4].map((day) => `n${day},Night,2027-03-0${day} 21:00,2027-03-0${day + 1} 07:00`);
const RULES = "rule,worker,skill,type,least,most,then,weight\ndays-in-a-row,,,Night,,2,,\njobs,,agency,,,0,,25";
const sick = (worker, day) => ({ worker, first: `2027-03-0${day}`, last: `2027-03-0${day}` });

/** Wishes give Ada the first two nights and Bo the others. Cy is from an agency. */
async function nights(more = {}, pairs = "Ada n1,Ada n2,Bo n3,Bo n4") {
  setClock("2027-02-20 12:00");
  const files = {
    "w.csv": "worker,skills\nAda,\nBo,mentor\nCy,agency",
    "j.csv": ["job,type,start,end", ...NIGHTS].join("\n"),
    "rules.csv": RULES,
    "wishes.csv": "worker,job,wish\nAda,n1,want\nAda,n2,want\nBo,n3,want\nBo,n4,want",
  };
  const plan = await livedPlan({ ...files, ...more }, "staff");
  expect(await plan.assign()).toMatchObject({ unmet: 0, optimal: true });
  expect(await plan.pairs(1)).toBe(pairs);
  return { ...plan, told: async (number) => wordedResult((await plan.result(number)).report) };
}

test("a move that breaks a limit is refused, and one that breaks a soft rule tells its cost before and after", async () => {
  const plan = await nights();
  expect((await plan.told(1)).unassigned).toMatchObject([{ worker: "Cy", cause: "spare" }]);
  const place = { job: "n3", worker: "Bo" };
  await expect(plan.call(editByHand, 1, { ...place, to: { worker: "Ada" } })).rejects.toThrow(
    "Not changed. It would break the rule “Everyone works at most 2 Night",
  );
  const [cheapest] = await plan.call(listOptions, 1, place);
  expect(cheapest).toMatchObject({ to: { worker: "Cy" }, fault: null, cost: { unmet: 0, penalty: 26 } });
  const after = await plan.told(await plan.call(editByHand, 1, { ...place, to: cheapest.to }));
  expect(after).toMatchObject({ penalty: 26, lowerBound: 0, optimal: false, breaches: [{ rule: 2, worker: "Cy" }] });
  expect(after.warnings).toEqual([`This change has a cost. ${cheapest.cost.losses.join(" ")}`]);
  expect(await plan.told(await plan.call(undoFix, 2))).toMatchObject({ penalty: 0, optimal: true, warnings: [] });
});

test("a bound that rested on a pin is found again once a change lifts it", async () => {
  const plan = await nights({ "o.csv": "worker,job,rule\nCy,n4,pin" }, "Ada n1,Ada n2,Bo n3,Cy n4");
  expect(await plan.told(1)).toMatchObject({ penalty: 26, lowerBound: 26 });
  const number = await plan.call(editByHand, 1, { job: "n4", worker: "Cy", to: { worker: "Bo" } });
  expect(await plan.told(number)).toMatchObject({ penalty: 0, lowerBound: 0, optimal: true });
});

test("a pin that breaks a limit is refused as it is made, and “Why not?” names the rule", async () => {
  const plan = await nights({ "o.csv": "worker,job,rule\nAda,n1,pin\nAda,n2,pin" });
  await expect(plan.call(changePair, await plan.ids("Ada", "n3"), { rule: "pin" })).rejects.toThrow(
    /^Not pinned\. These pins leave no way to keep rule 1, .*"Ada" to "n1.*"Ada" to "n3/,
  );
  const never = await plan.call(askWhyNot, 1, { worker: "Ada", job: "n3" });
  expect(never.granted).toBeNull();
  expect(word(never.cost[0], "staff")).toContain(
    "no way to keep the rule “Everyone works at most 2 Night shifts in a row”",
  );
  const dear = await plan.call(askWhyNot, 1, { worker: "Cy", job: "n3" });
  expect(dear.cost.map((each) => word(each))).toContain("The penalty rises from 0 to 26.");
});

test("a repair keeps the limits, and weighs each move against the penalty", async () => {
  const plan = await nights();
  // The day touches two nights. Ada cannot work three in a row, and a third move costs less than the agency.
  const number = await plan.call(reportSick, 1, sick("Bo", 4));
  expect(await plan.pairs(number)).toBe("Ada n1,Ada n3,Ada n4,Bo n2");
  expect(await plan.told(number)).toMatchObject({
    penalty: 63,
    lowerBound: 63,
    costs: { moves: 60, rules: 0, wishes: 3 },
  });
});

test("an absence is recorded even where a pinned trainee then has no mentor", async () => {
  const plan = await nights(
    {
      "j.csv": `job,type,start,end,capacity\n${NIGHTS[0]},2`,
      "rules.csv": `${RULES}\nonly-with,Ada,,,,,mentor,`,
      "wishes.csv": "worker,job,wish\nAda,n1,want",
      "o.csv": "worker,job,rule\nAda,n1,pin",
    },
    "Ada n1,Bo n1",
  );
  expect(await plan.pairs(await plan.call(reportSick, 1, sick("Bo", 1)))).toBe("Cy n1");
  await plan.call(undoFix, 2);
  expect((await plan.tables()).overrides).toEqual([{ worker: "Ada", job: "n1", rule: "pin" }]);
});

test("a correction gives up the shift to come that would then break a limit", async () => {
  const plan = await nights();
  setClock("2027-03-03 12:00");
  let number = 1;
  for (const [job, pairs] of [
    ["n2", "Ada n1,Bo n2,Bo n3"],
    ["n1", "Bo n1,Bo n2"],
  ]) {
    number = await plan.call(editByHand, number, { job, worker: "Ada", to: { worker: "Bo" }, isCorrection: true });
    expect(await plan.pairs(number)).toBe(pairs);
  }
  expect(await plan.assign("latest")).toMatchObject({ unfilled: [], started: 2 });
});

test("nothing more is asked of a leaver, and the result still verifies against its tables once they are erased", async () => {
  const plan = await nights({ "rules.csv": `${RULES}\njobs,,,,2,,,1` });
  setClock("2027-03-02 12:00");
  await plan.call(removeItem, "workers", "Ada");
  const { breaches, leavers } = await plan.assign("latest");
  expect([leavers, breaches.filter(({ worker }) => worker === "Ada")]).toEqual([["Ada"], []]);
  await plan.call(eraseWorker, "Ada", 2);
  const { saved, tables } = await plan.call(getResultWithTables, 2);
  expect(JSON.stringify(saved.report)).not.toContain("Ada");
  // Exported tables do not say who has left, or what has started.
  const exported = {
    ...tables,
    workers: tables.workers.map((worker) => ({ ...worker, hasLeft: undefined })),
    jobs: tables.jobs.map((job) => ({ ...job, hasStarted: undefined })),
  };
  const claim = claimSchema.parse(saved.report.result);
  expect(checkResult(withClaimedPast(exported, claim), claim)).toEqual([]);
});
