import fs from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { RULE_KINDS } from "../lib/rules/kinds";
import { ruleFact } from "../lib/rules/sentence";
import { word } from "../lib/wording/word";
import { ROOT } from "./support/allot";
import { ruleOf } from "./support/wards";

const DOCS = fs
  .readdirSync(path.join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

const read = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
const proseOf = (file) => read(file).replaceAll(/^```[^]*?^```/gm, "");

/** As GitHub makes them from the headings. */
const anchorsOf = (file) =>
  [...proseOf(file).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
    file: target ? path.posix.join(path.posix.dirname(page), target) : page,
    anchor,
  }));

test.each(["README.md", ...DOCS])("every link, anchor and picture of %s exists", (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !fs.existsSync(path.join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("the README links to every page", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  expect(DOCS.filter((page) => !linked.includes(page))).toEqual([]);
});

test.each(RULE_KINDS)("the page of every rule has $kind, with its true sentence and columns", (kind) => {
  const section = read("docs/every-rule.md")
    .split(/^## /m)
    .find((text) => text.startsWith(`${kind.title}\n`));
  expect(section, `a section called “${kind.title}”`).toBeDefined();

  const [row] = Papa.parse<Record<string, string>>(/```csv\n([^`]*)/.exec(section)[1], { header: true }).data;
  const listed = (cell) => cell?.split(";") ?? [];
  const figure = (cell) => (cell ? Number(cell) : null);
  const rule = ruleOf(row.rule, {
    workers: listed(row.worker),
    skills: listed(row.skill),
    types: listed(row.type),
    then: listed(row.then),
    per: row.per ?? null,
    least: figure(row.least),
    most: figure(row.most),
  });
  expect(row.rule).toBe(kind.kind);
  expect(/^> (.+)/m.exec(section)[1]).toBe(word(ruleFact(rule, { workers: [] }), "staff"));
  expect(section).toContain(`Columns: ${kind.fields.map((field) => `\`${field}\``).join(", ")}.`);
});
