import { expect, test } from "vitest";
import { ConflictError, ForbiddenError, NotFoundError } from "../../../lib/base/errors";
import { listActivity } from "../../../lib/features/activity/activity-log";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { createPlan, getRevision } from "../../../lib/features/plans/plans";
import { publishResult } from "../../../lib/features/publishing/publications";
import { addPastShift, listHistory, removePastShift, takeHistory } from "../../../lib/features/rules/history";
import { getRuleCounts, listRules, removeRule, restoreRule, saveRule } from "../../../lib/features/rules/rules";
import { addStartingSet, getStartingSet, listUntypedShifts, typeShifts } from "../../../lib/features/rules/starting";
import { listRuleWarnings } from "../../../lib/features/rules/warnings";
import { addWish, listWishes, removeWish } from "../../../lib/features/rules/wishes";
import { changePair } from "../../../lib/features/tables/pairs";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { livedPlan, setClock } from "../../support/lived";
import { idOf, newMember, newOwner } from "../../support/people";

withDatabase();

const ALL = { search: "", page: 1 };
const BLANK = { workerIds: [], skills: [], types: [], days: [], then: [], per: "", least: "", most: "", weight: "" };
const form = (kind, given) => ({ ...BLANK, kind, ...given });

function shifts(days, isTyped = true) {
  const rows = days.flatMap((day) => [
    `e${day},Early,2991-03-${day} 07:00,2991-03-${day} 15:00,${isTyped ? "Early" : ""},30`,
    `n${day},Night,2991-03-${day} 21:00,2991-03-${day + 1} 07:00,${isTyped ? "Night" : ""},30`,
  ]);
  return ["job,name,start,end,type,break", ...rows].join("\n");
}

/** From Monday 14 March 2991. */
const ward = (more = {}) =>
  livedPlan(
    {
      "workers.csv": "worker,name,skills\na,Ada,senior\nb,Bo,\nc,Cy,agency",
      "jobs.csv": shifts([14, 15, 16]),
      ...more,
    },
    "staff",
  );

const rulesIn = async (plan, request = ALL) => (await plan.call(listRules, request)).items;
const logOf = async (plan) =>
  (await listActivity(plan.access, 1, plan.id)).items.map(({ event }) => word(event)).reverse();

test("a rule is added, changed, removed and put back in its place, and each step is logged", async () => {
  const plan = await ward();
  expect(await plan.call(saveRule, form("days-in-a-row", { types: ["Night"], most: "3" }))).toBe(1);
  expect(await plan.call(saveRule, form("hours", { most: "37:30", per: "week", weight: "30" }))).toBe(2);
  await plan.call(saveRule, form("days-in-a-row", { types: ["Night"], most: "2" }), (await rulesIn(plan))[0]);
  const before = (await plan.tables()).rules;
  expect(before).toMatchObject([
    { types: ["Night"], most: 2, weight: null },
    { most: 37.5, per: "week", weight: 30 },
  ]);

  const [{ id, stamp }] = await rulesIn(plan);
  const position = await plan.call(removeRule, id, stamp);
  expect((await plan.tables()).rules).toEqual(before.slice(1));
  for (let tab = 0; tab < 2; tab++)
    await plan.call(restoreRule, form("days-in-a-row", { types: ["Night"], most: "2" }), position);
  expect((await plan.tables()).rules).toEqual(before);
  expect((await logOf(plan)).slice(1)).toEqual([
    "added the rule “Everyone works at most 3 Night shifts in a row” (must)",
    "added the rule “Everyone works at most 37.5 hours a week” (important)",
    "changed a rule to “Everyone works at most 2 Night shifts in a row” (must)",
    "removed the rule “Everyone works at most 2 Night shifts in a row” (must)",
    "put back the rule “Everyone works at most 2 Night shifts in a row” (must)",
  ]);
});

test.each([
  [form("nights", {}), /is not a kind of rule/],
  [form("jobs", { least: "5", most: "3" }), /above the most, 3\. Lower it/],
  [form("jobs", { most: "lots" }), /most "lots"/],
  [form("jobs", {}), /is empty/],
  [form("jobs", { most: "1", types: ["Nihgt"] }), /nearest is "Night"/],
  [form("jobs", { most: "1", skills: ["a\0b"] }), /skill/],
  [form("jobs", { most: "1", per: "0" }), /per cannot be/],
  [form("jobs", { most: "1", days: ["2991-02-30"] }), /is not a day/],
  [form("jobs", { most: "1", workerIds: [2 ** 31 - 1] }), /no longer in the plan/],
  [form("jobs", { most: "9" }), /Rule 1 says just this already/],
])("a faulty rule is refused with its remedy, and changes nothing: %#", async (given, words) => {
  const plan = await ward({ "rules.csv": "rule,most\njobs,9" });
  const revision = await plan.call(getRevision);
  await expect(plan.call(saveRule, given)).rejects.toThrow(words);
  expect([await plan.call(getRevision), (await plan.tables()).rules.length]).toEqual([revision, 1]);
});

test("a second tab cannot overwrite or remove what it has not seen, and a rename does not trouble it", async () => {
  const plan = await ward({ "rules.csv": "rule,worker,most\njobs,a,2" });
  const [seen] = await rulesIn(plan);
  const workerIds = [await idOf("worker", plan.id, "a")];
  await plan.edit("worker", "a", { worker: "a2" });
  await plan.call(saveRule, form("jobs", { workerIds, most: "3" }), seen);
  await expect(plan.call(saveRule, form("jobs", { workerIds, most: "4" }), seen)).rejects.toThrow(ConflictError);
  await expect(plan.call(removeRule, seen.id, seen.stamp)).rejects.toThrow(ConflictError);
  expect((await plan.tables()).rules).toMatchObject([{ workers: ["a2"], most: 3 }]);

  await plan.call(removeRule, seen.id, (await rulesIn(plan))[0].stamp);
  await expect(plan.call(saveRule, form("jobs", { most: "4" }), seen)).rejects.toThrow(/has removed this rule/);
});

test("the log holds no name for erasing to miss", async () => {
  const plan = await ward();
  await plan.call(saveRule, form("jobs", { workerIds: [await idOf("worker", plan.id, "a")], most: "1" }));
  await plan.call(eraseWorker, "a");
  const log = JSON.stringify((await listActivity(plan.access, 1, plan.id)).items.map(({ event }) => event));
  expect(log).not.toMatch(/Ada|"a"/);
  expect((await logOf(plan))[1]).toMatch("added the rule “1 named person");
});

test("thousands of rules are paged, and found by their words, their people or their row", async () => {
  const rows = Array.from({ length: 3000 }, (_, at) =>
    at === 2345 ? "off-after,b,Night,2,," : `jobs,${at % 2 ? "a" : "c"},,,${at},30`,
  );
  const plan = await ward({ "rules.csv": ["rule,worker,type,least,most,weight", ...rows].join("\n") });
  const last = await plan.call(listRules, { search: "", page: 999 });
  expect([last.total, last.items.length, last.items.at(-1).number]).toEqual([3000, 50, 3000]);
  for (const search of ["days off night", "bo", "#2346", "must"])
    expect(
      (await rulesIn(plan, { search, page: 1 })).map(({ number }) => number),
      search,
    ).toEqual([2346]);
  expect(await rulesIn(plan, { search: "everyone", page: 1 })).toEqual([]);
});

test.each([0, 300])(
  "warnings follow the plan, with %i more rules, and a rule that it has outlived is one",
  async (more) => {
    const rows = [
      "cover,senior,1,",
      "jobs,senior,,2",
      ...Array.from({ length: more }, (_, at) => `hours,,,${100 + at}`),
    ];
    const plan = await ward({ "rules.csv": ["rule,skill,least,most", ...rows].join("\n") });
    const told = async () =>
      (await plan.call(listRuleWarnings)).map(({ fact, sources }) => [word(fact, "staff"), sources]);
    expect(await told()).toEqual([
      [expect.stringMatching(/^6 shifts need .* the only one can work at most 2\./), [0, 1]],
    ]);
    await plan.edit("worker", "a", { skills: "" });
    expect(await told()).toEqual(
      [0, 1].map((source) => [expect.stringMatching(/no longer fits.*"senior" is a skill that nobody has/), [source]]),
    );
    expect((await rulesIn(plan))[0].problems).toHaveLength(1);
  },
);

test("shifts get types, and a starting set then fits them, adds what was ticked, and never adds it twice", async () => {
  const plan = await ward({ "jobs.csv": shifts([14, 15, 16], false) });
  expect((await plan.call(getStartingSet, "ward")).missing).toContain("night");
  const like = await plan.call(listUntypedShifts);
  expect(like).toEqual([
    { title: "Early", count: 3, clocks: ["07:00–15:00"] },
    { title: "Night", count: 3, clocks: ["21:00–07:00"] },
  ]);
  const typed = [
    { ...like[0], types: "" },
    { ...like[1], types: "Nuit" },
  ];
  expect(await plan.call(typeShifts, typed)).toBe(3);
  await expect(plan.call(typeShifts, typed)).rejects.toThrow(ConflictError);
  expect((await plan.call(getRuleCounts)).untyped).toBe(3);

  const { suggestions } = await plan.call(getStartingSet, "ward");
  const stamps = suggestions.map(({ stamp }) => stamp);
  expect(await plan.call(addStartingSet, "ward", stamps.slice(0, -1))).toBe(stamps.length - 1);
  expect(await plan.call(addStartingSet, "ward", stamps)).toBe(1);
  await expect(plan.call(addStartingSet, "ward", stamps)).rejects.toThrow(/nothing to add/);
  await expect(plan.call(addStartingSet, "ward", ["another"])).rejects.toThrow(ConflictError);
  const { rules, shiftRules } = await plan.tables();
  expect(rules).toEqual(suggestions.flatMap(({ rule }) => rule ?? []));
  expect(rules).toContainEqual(expect.objectContaining({ kind: "off-after", types: ["Nuit"] }));
  expect(shiftRules).toMatchObject({ rest: 11, perDay: 1 });
});

test("a wish is for a shift, a type or a day, and takes the place of the one before", async () => {
  const plan = await ward();
  const { workerId, jobId } = await plan.ids("b", "e15");
  const wish = (about, given = {}) => plan.call(addWish, { workerId, wish: "avoid", about, weight: "", ...given });
  await wish({ jobId }, { wish: "want" });
  await wish({ type: "night" });
  await wish({ day: "2991-03-15" }, { weight: "5" });
  await expect(wish({ day: "2991-04-15" })).rejects.toThrow(/No \w+ starts on/);
  await expect(wish({ type: "Late" })).rejects.toThrow(/is not the type of any/);
  await expect(wish({ jobId }, { weight: "-1" })).rejects.toThrow(/weight/);
  expect((await plan.tables()).wishes.map((row) => Object.values(row).join())).toEqual([
    "b,Night,avoid,",
    "b,e15,avoid,5",
    "b,n15,avoid,5",
  ]);

  const { items } = await plan.call(listWishes, { search: "early", page: 1 });
  expect(items.map(({ what }) => word(what))).toEqual(["Early, Tue 15 Mar 07:00–15:00"]);
  await plan.call(removeWish, items[0].id);
  await expect(plan.call(removeWish, items[0].id)).rejects.toThrow(NotFoundError);
  expect((await plan.call(listWishes, { search: "Bo", page: 1 })).total).toBe(2);
});

test("an earlier shift must be before the plan, and overlap no other", async () => {
  const plan = await ward();
  const workerId = await idOf("worker", plan.id, "a");
  const add = (start, end, breakMinutes = "30") =>
    plan.call(addPastShift, { workerId, start, end, types: ["Night"], breakMinutes });
  await add("2991-03-12 21:00", "07:00");
  await expect(add("2991-03-13 06:00", "14:00")).rejects.toThrow(/Ada already has/);
  await expect(add("2991-03-14 21:00", "07:00")).rejects.toThrow(/before the plan/);
  await expect(add("2991-03-01 09:00", "10:00", "60")).rejects.toThrow(/leaves nothing/);
  await expect(add("2991-03-01 09:00", "2991-03-01 08:00")).rejects.toThrow(/^end/);
  await expect(add("", "")).rejects.toThrow(/no date or no times/);
  const { items } = await plan.call(listHistory, ALL);
  expect(items).toMatchObject([{ worker: { key: "a" }, end: "2991-03-13 07:00", types: ["Night"], breakMinutes: 30 }]);
  await plan.call(removePastShift, items[0].id);
  expect((await plan.tables()).history).toEqual([]);
});

test("history is taken once from another plan, as it was published and for the people of both", async () => {
  setClock("2991-03-01 12:00");
  const pins = "worker,job,rule\na,e12,pin\nb,n12,pin\nz,e13,pin\nb,n13,pin\na,e14,pin";
  const earlier = await livedPlan(
    { "workers.csv": "worker\na\nb\nz", "jobs.csv": shifts([12, 13, 14]), "overrides.csv": pins },
    "staff",
  );
  await earlier.assign();
  await earlier.call(publishResult, 1);
  await earlier.call(changePair, await earlier.ids("a", "e12"), { rule: "forbid" });
  await earlier.assign();
  const plan = await ward();
  expect((await plan.call(listHistory, ALL)).sources).toContainEqual({ id: earlier.id, name: "Plan" });
  expect(await plan.call(takeHistory, earlier.id)).toEqual({ added: 3, strangers: 1 });
  expect(
    (await plan.tables()).history.map(({ worker, start, types, breakMinutes }) =>
      [worker, start, types, breakMinutes].join(),
    ),
  ).toEqual(["a,2991-03-12 07:00,Early,30", "b,2991-03-12 21:00,Night,30", "b,2991-03-13 21:00,Night,30"]);
  await expect(plan.call(takeHistory, earlier.id)).rejects.toThrow(/nothing to take/);
  await expect(plan.call(takeHistory, (await ward()).id)).rejects.toThrow(NotFoundError);

  const outsider = await newOwner();
  const own = await createPlan(outsider, { name: "Own", kind: "staff" }, await plan.tables());
  await expect(takeHistory(outsider, own, earlier.id)).rejects.toThrow(NotFoundError);
  await expect(takeHistory(await newMember(plan.access, "viewer"), plan.id, earlier.id)).rejects.toThrow(
    ForbiddenError,
  );
});

test("a viewer may look at a starting set, and change nothing", async () => {
  const plan = await ward({ "rules.csv": "rule,most\njobs,9", "wishes.csv": "worker,job,wish\na,e14,want" });
  const viewer = await newMember(plan.access, "viewer");
  const [[{ id, stamp }], before] = [await rulesIn(plan), await plan.tables()];
  const stamps = (await getStartingSet(viewer, plan.id, "shop")).suggestions.map((each) => each.stamp);
  const changes = [
    [removeRule, id, stamp],
    [addStartingSet, "shop", stamps],
    [typeShifts, []],
    [removeWish, 1],
    [removePastShift, 1],
  ];
  for (const [change, ...args] of changes)
    await expect(change(viewer, plan.id, ...args)).rejects.toThrow(ForbiddenError);
  expect(await plan.tables()).toEqual(before);
});
