import { describe, expect, test } from "vitest";
import { findChanges, findEntries } from "../../lib/features/imports/look-into-import";
import { entrySearch } from "../../lib/files/common/entry-search";
import { readInto } from "../../lib/files/read-into";
import { filesOf, listedIn, planFrom, read } from "../support/plans";

const lines = (text) => text.replaceAll(" / ", "\n");
const named = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${name}.csv`, lines(text)]));
const doubtsIn = (files, options?) => read(named(files), options).problems.filter(({ doubt }) => doubt);
const mendsIn = (files, options?) =>
  doubtsIn(files, options).map(({ repair, doubt }) => `${doubt.from} → ${repair?.to ?? "?"}${doubt.isSure ? "!" : ""}`);
const mended = (files, options?) => {
  const repairs = doubtsIn(files, options).flatMap(({ repair }) => repair ?? []);
  expect(doubtsIn(files, { ...options, corrections: { repairs } })).toEqual([]);
  return planFrom(named(files), { ...options, corrections: { repairs } });
};
const choosing = (...titles) => `Name,Choice 1 / ${titles.map((title, at) => `Person ${at},${title}`).join(" / ")}`;

const students =
  "Student ID,Name,Email / S1244,Bo Chen,bo@uni.example / S1234,Ada Lovelace,ada@uni.example / S1324,Cy Young,cy@uni.example";
const LONG = "An investigation into the effects of prolonged exposure to salt water on";

describe("an unknown name", () => {
  test.each([
    ["Chess", "Compilers / Chess engine", "Chess engine"],
    ["Chess", "Chess engine / Chess clock", "Chess clock"],
    ["engine, chess", "Compilers / Chess engine", "Chess engine!"],
    ["Cafe desing", "Café design / Compilers", "Café design!"],
    [`${LONG} steel bridgs`, `${LONG} oak piers / ${LONG} steel bridges`, `${LONG} steel bridges!`],
    ["Room 13", "Room 12 / Garden", "Room 12"],
    ["Sun late", "Mon late / Garden", "Mon late"],
    ["Robot arn", "Robot arm / Robot art", "Robot arm"],
    ["Zoology", "Compilers / Chess engine", "?"],
  ])("%s among %s gets %s", (typed, titles, mend) => {
    expect(mendsIn({ projects: `Project / ${titles}`, c: choosing(`"${typed}"`) })).toEqual([`${typed} → ${mend}`]);
  });

  test("is judged by its whole row, and never guessed", () => {
    const files = { students, c: "Student ID,Name,Choice 1 / S1243,Ada Lovelace,Art" };
    expect(mendsIn(files)).toEqual(["S1243 → S1234!"]);
    expect(read(named(files)).messages[0]).toContain('The nearest is "S1234"');
    expect([listedIn(planFrom(named(files))), listedIn(mended(files))]).toEqual([[], [["S1234", "Art", 1]]]);
  });

  test("of a namesake with quite another ID is offered, but not sure", () => {
    expect(mendsIn({ students, c: "Student ID,Name,Choice 1 / S9876,Ada Lovelace,Art" })).toEqual(["S9876 → S1234"]);
  });

  test.each(["Name / Ada Lovelace / Cy Young", "Email / ada@uni.example / cy@uni.example"])(
    "may be another's ID, and is then mended in its own row alone: %s",
    (column) => {
      const [header, ada, cy] = column.split(" / ");
      const files = { students, c: `Student ID,${header},Choice 1 / S1324,${ada},Art / S1324,${cy},Gym` };
      expect(mendsIn(files)).toEqual(["S1324 → S1234!"]);
      expect(listedIn(mended(files)).join(" ")).toBe("S1234,Art,1 S1324,Gym,1");
    },
  );

  test("is found by its row among 20,000, however many others are unknown", () => {
    const rows = (count, row) => Array.from({ length: count }, (_, at) => row(at)).join(" / ");
    const doubts = doubtsIn({
      students: `Student ID,Name / ${rows(20_000, (at) => `S${10_000 + at},Student ${at}`)}`,
      c: `Student ID,Name,Choice 1 / ${rows(200, (at) => `T${10_000 + at},Student ${at},Art`)}`,
    });
    expect(doubts.map(({ repair }) => repair.to).join(" / ")).toBe(rows(200, (at) => `S${10_000 + at}`));
  });

  test("that several bear offers each of them", () => {
    const [{ repair, doubt }] = doubtsIn({ w: "worker,name / a,Sam / b,Sam", e: "worker,job / Sam,Art" });
    expect([repair, doubt.likeliest.map(({ key }) => key)]).toEqual([undefined, ["a", "b"]]);
  });

  test("that is an error can be mended too, and the search still has everyone", () => {
    const files = {
      w: "worker / Adaline / Bo",
      j: "job,group / Art,Dr Ito",
      wishes: "worker,job,wish / Adalin,Art,want",
    };
    expect(mended(files).wishes).toMatchObject([{ worker: "Adaline" }]);
    expect(findEntries(filesOf(named(files)), {})).toEqual({
      worker: [{ key: "Adaline" }, { key: "Bo" }],
      job: [{ key: "Art" }],
      group: [{ key: "Dr Ito" }],
    });
  });

  test("of a group is mended, though the right one has other jobs", () => {
    const files = { j: "job,group / x,Dr Ito / y,Dr. Ito / z,Dr Itto", g: "group,capacity / Dr Ito,1" };
    expect(mendsIn(files)).toEqual(["Dr Itto → Dr Ito!"]);
    expect(mended(files).jobs.map(({ group }) => group)).toEqual(Array(3).fill("Dr Ito"));
    expect(mendsIn({ j: "job,group / late,Dr Itto" }, { base: mended(files) })).toEqual(["Dr Itto → Dr Ito!"]);
  });

  test.each([
    "Name,Art,Gym / Ada,yse,no / Bo,no,yes / Cy,no,no",
    "Student,Project,Available / Ada,Art,yse / Ada,Gym,no / Bo,Art,no / Bo,Gym,yes / Cy,Gym,no",
  ])("of an answer is mended: %s", (m) => {
    expect(mendsIn({ m })).toEqual(["yse → yes!"]);
    expect(listedIn(mended({ m })).map(([worker, job]) => `${worker} ${job}`)).toEqual(["Ada Art", "Bo Gym"]);
  });
});

describe("with no list", () => {
  test.each([
    ["Chess engin,Chess engin,Chess engine,Chess engine,Chess engine", ["Chess engin → Chess engine!"]],
    ["Chess engin,Chess engine", ["Chess engin → Chess engine"]],
    ["Darma,Drama,Drama", ["Darma → Drama!"]],
    ["Tide-tables,Tide tables,Tide tables", ["Tide-tables → Tide tables!"]],
    ["Room 11,Room 12,Team A,Team B,Mon late,Sun late,Biology,Geology,Lab ICU,Lab ITU", []],
  ])("the commoner spelling is the right one: %s", (titles, mends) => {
    expect(mendsIn({ c: choosing(...titles.split(",")) })).toEqual(mends);
  });

  test.each(["job / Robot arm", "job,name / P1,Robot arm"])("a late answer is checked against the plan: %s", (j) => {
    const base = planFrom(named({ j }));
    expect(mended({ c: choosing("Robot arn") }, { base }).jobs).toEqual(base.jobs);
    expect(mendsIn({ c: choosing("Robot arn") }, { base })).toEqual([`Robot arn → ${base.jobs[0].key}!`]);
  });

  test.each([
    "Name,Email,Choice 1 / Ada King,ada.king@uni.exmaple,Art / Bo,bo@uni.example,Art / Ada King,ada.king@uni.example,Gym",
    "Name,Email,Choice 1 / Ada King,ada.king@uni.example,Art / Bo,bo@uni.example,Art / Ada King,ada.kign@uni.example,Gym",
    "Email,Choice 1 / ada.king@uni.example,Art / bo@uni.example,Art / aad.king@uni.example,Gym",
  ])("a mistyped address does not make two people unnoticed: %s", (c) => {
    expect(doubtsIn({ c })).toHaveLength(1);
    const plan = mended({ c });
    expect(plan.workers.map(({ email }) => email).sort()).toEqual(["ada.king@uni.example", "bo@uni.example"]);
    expect(listedIn(plan)[0]).toEqual(["ada.king@uni.example", "Gym", 1]);
  });

  test("namesakes and near addresses of different people raise nothing", () => {
    const c =
      "Name,Email,Choice 1 / Sam Lee,sam@a.example,Art / Sam Lee,lee.s@a.example,Art / Pam Roe,pam@a.example,Art";
    expect(doubtsIn({ c })).toEqual([]);
  });
});

test("a search finds each word anywhere, with an exact match and then the likeliest first", () => {
  const find = entrySearch(
    [{ key: "Art history" }, { key: "P2", name: "Modern árt" }, { key: "Art" }, { key: "Gym" }],
    "Modern",
  );
  expect(find("art").map(({ key }) => key)).toEqual(["Art", "P2", "Art history"]);
  expect(find("art p2")).toHaveLength(1);
});

describe("the list of changes", () => {
  test("has old and new values, a corrected key among them", () => {
    const base = planFrom(
      named({
        w: "worker,name,email / S1,Ada,ada@uni.example",
        j: "job,capacity / Art,2",
        e: "worker,job,rank / S1,Art,1",
      }),
    );
    const files = named({
      w: "worker,name,email / S2,Ada,ada@uni.example",
      j: "job,capacity / Art,3",
      e: "worker,job,rank / S2,Art,2",
      s: "setting,value / goal,greedy",
    });
    const changes = [];
    readInto(filesOf(files), {
      base,
      mode: "replace",
      isInUse: true,
      onChange: (_, __, describe) => changes.push(describe()),
    });
    expect(changes.map(({ verb, label, values }) => [verb, label, ...values.flatMap(Object.values)].join())).toEqual([
      "changed,Ada,worker,S1,S2",
      "changed,Art,capacity,2,3",
      "changed,Ada – Art,rank,1,2",
      expect.stringMatching(/^changed,.+,goal,\w+,greedy$/),
    ]);
  });

  test("reaches the last of many, by page and by search", () => {
    const files = filesOf({ "j.csv": ["job", ...Array.from({ length: 5000 }, (_, at) => `j${at}`)].join("\n") });
    const find = (query) =>
      findChanges(files, {}, { table: "jobs", verb: "added", search: "", offset: 0, limit: 2, ...query });
    expect(find({ offset: 4999 })).toMatchObject({ total: 5000, changes: [{ label: "j4999" }] });
    expect(find({ search: "J499" })).toMatchObject({ total: 11, changes: [{ label: "j499" }, { label: "j4990" }] });
  });
});
