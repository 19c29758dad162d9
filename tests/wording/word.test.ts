import { expect, test } from "vitest";
import { dayOf, tellDate } from "../../lib/base/calendar";
import { fact, fileName, joined, list, quoted, reference, rewritten, sentences } from "../../lib/wording/fact";
import { factSchema } from "../../lib/wording/fact-schema";
import { word } from "../../lib/wording/word";

const worded = (text) => word(fact("text", { text }));
const ada = reference("worker", { key: "s1", name: "Ada" });

test("lists read as people write them", () => {
  expect(worded(list([ada, "Bo", "Cy"]))).toBe("Ada, Bo and Cy");
  expect(worded(list([ada, "Bo"], 1502))).toBe("Ada, Bo and 1,500 more");
  expect(worded(joined("or", ["a", "b", "c"]))).toBe("a, b or c");
  expect(worded(list([]))).toBe("");
});

test("a user's text is never read as a message", () => {
  const name = "{n, plural, other {#}} '{' <b>";
  expect(worded(reference("job", { key: "p1", name }))).toBe(name);
  expect(worded(quoted("a\u001b[2Jb"))).toBe('"a [2Jb"');
});

test("a date is the same in every time zone and month", () => {
  expect(["2027-09-01", "2027-03-28", "1970-01-01"].map((date) => tellDate(dayOf(date)))).toEqual([
    "Wed 1 Sep 2027",
    "Sun 28 Mar 2027",
    "Thu 1 Jan 1970",
  ]);
});

test("rewriting reaches every reference and file name, and no plain text", () => {
  const inner = fact("text", { text: list([quoted(ada), "Ada", fileName("Ada.csv")]) });
  const changed = rewritten(sentences(inner, false, inner), {
    reference: (found) => ({ ...found, name: "Eve" }),
    file: (name) => name.replace("Ada", "Eve"),
  });
  expect(word(changed)).toBe('"Eve", Ada and Eve.csv "Eve", Ada and Eve.csv');
  expect(word(inner)).toBe('"Ada", Ada and Ada.csv');
});

test("a fact from outside is refused unless it can be worded", () => {
  const isTaken = (given) => factSchema.safeParse(given).success;
  expect(isTaken(fact("time.shift", { title: ada, span: fact("time.day", { at: 0 }) }))).toBe(true);
  expect(isTaken({ code: "time.shift", params: { title: "Early" } })).toBe(false);
  expect(isTaken({ code: "constructor" })).toBe(false);
  expect(isTaken({ code: "text", params: { text: "", kind: "other" } })).toBe(false);
  expect(isTaken({ code: "time.day", params: { at: "soon" } })).toBe(false);
});
