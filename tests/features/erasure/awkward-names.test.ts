/** Facts name people by reference, so a name that is also a word of a sentence is no trouble. */
import { expect, test } from "vitest";
import { grantRequest } from "../../../lib/features/assign/pair-requests";
import { eraseWorker } from "../../../lib/features/erasure/erase-worker";
import { factsIn, wordedResult } from "../../../lib/model/result/result-facts";
import { word } from "../../../lib/wording/word";
import { withDatabase } from "../../support/database";
import { livedPlan } from "../../support/lived";

withDatabase();

/** The colleague comes first in every list of names. */
const filesFor = (name) => ({
  "w.csv": `worker,name,max_weekly_hours\nk1,${name},\nk2,#Bo,3`,
  "j.csv": [
    "job,capacity,minimum,start,end",
    "Early,3,,2991-05-03 07:00,2991-05-03 15:00",
    "Day,1,,2991-05-03 09:00,2991-05-03 17:00",
    "Night,3,3,2991-05-06 20:00,2991-05-06 23:00",
  ].join("\n"),
});

async function sentencesOf(plan) {
  const { report, note, undo } = await plan.result(2);
  return [...factsIn(wordedResult(report)), word(note), word(undo.change)].join("\n");
}

async function rotaWith(name) {
  const plan = await livedPlan(filesFor(name), "staff");
  await plan.assign();
  await plan.call(grantRequest, 1, { ask: "move", worker: "k1", job: "Day" });
  return plan;
}

test.each(["May", "3", "Closed"])(
  "someone called %s is renamed and erased, and no other word changes",
  async (name) => {
    const plain = await sentencesOf(await rotaWith("Zelda"));
    expect(plain).toMatch(
      /Zelda is on another shift then: Day, \w+ 3 May[^]*Closed: it needs at least 3 staff[^]*Move Zelda/,
    );

    const renamed = await rotaWith(name);
    expect(await sentencesOf(renamed)).toBe(plain.replaceAll("Zelda", name));
    await renamed.edit("worker", "k1", { worker: "k1", name: "Zelda" });
    expect(await sentencesOf(renamed)).toBe(plain);

    const erased = await rotaWith(name);
    await erased.call(eraseWorker, "k1");
    expect(await sentencesOf(erased)).toBe(plain.replaceAll("Zelda", "(erased)"));
  },
);
