import fs from "node:fs";
import path from "node:path";
import { IntlMessageFormat } from "intl-messageformat";
import ts from "typescript";
import { expect, test } from "vitest";
import { CATALOGUE } from "../../lib/wording/en";

const ROOT = path.join(import.meta.dirname, "../..");
const ALWAYS_GIVEN = ["kind", "workerNoun", "workersNoun", "jobNoun", "jobsNoun", "groupNoun", "groupsNoun"];

const sources = ["app", "cli", "components", "lib"]
  .flatMap((folder) => fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((name) => /\.tsx?$/.test(name) && !/generated|wording\/(en\/|translations\/|own-codes)/.test(name))
  .map((name) => ts.createSourceFile(name, fs.readFileSync(path.join(ROOT, name), "utf8"), ts.ScriptTarget.Latest));

function nodesOf(node, found = []) {
  found.push(node);
  node.forEachChild((child) => void nodesOf(child, found));
  return found;
}

const LITERAL = 0;
const POUND = 7;
const argumentsIn = (elements) =>
  elements
    .filter(({ type }) => type !== LITERAL && type !== POUND)
    .flatMap(({ value, options = {} }) => [
      value,
      ...Object.values(options).flatMap((each) => argumentsIn(each.value)),
    ]);

const argumentsOf = (code) =>
  argumentsIn(new IntlMessageFormat(CATALOGUE[code], "en", undefined, { ignoreTag: true }).getAst());

test("every message is valid ICU", () => {
  for (const code of Object.keys(CATALOGUE)) expect(() => argumentsOf(code), code).not.toThrow();
});

test("no code stands in two files of the catalogue", () => {
  const parts = Object.values(import.meta.glob("../../lib/wording/en/*-en.ts", { eager: true }));
  const codes = parts.flatMap((part) => Object.values(part).flatMap(Object.keys));
  expect(codes.filter((code, at) => codes.indexOf(code) !== at)).toEqual([]);
});

test("every message is used", () => {
  const nodes = sources.flatMap((source) => nodesOf(source));
  const literals = new Set(nodes.filter(ts.isStringLiteral).map(({ text }) => text));
  const prefixes = nodes.filter(ts.isTemplateHead).flatMap(({ text }) => (/^[\w.]+\.$/.test(text) ? text : []));
  const isUsed = (code) => literals.has(code) || prefixes.some((prefix) => code.startsWith(prefix));
  expect(Object.keys(CATALOGUE).filter((code) => !isUsed(code))).toEqual([]);
});

test("every fact is given the params that its message needs", () => {
  const missing = [];
  let checked = 0;
  for (const source of sources) {
    for (const call of nodesOf(source).filter(
      (node) => ts.isCallExpression(node) && ["fact", "say"].includes(node.expression.text),
    )) {
      const [code, params] = call.arguments;
      const properties = params ? params.properties : [];
      if (!properties || properties.some(ts.isSpreadAssignment)) continue;
      const given = [...ALWAYS_GIVEN, ...properties.map(({ name }) => name.text)];
      for (const { text } of nodesOf(code).filter((node) => ts.isStringLiteral(node) && node.text in CATALOGUE)) {
        checked++;
        for (const name of argumentsOf(text))
          if (!given.includes(name)) missing.push(`${source.fileName}: ${text} ${name}`);
      }
    }
  }
  expect(checked).toBeGreaterThan(20);
  expect(missing).toEqual([]);
});
