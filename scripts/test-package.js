// Installs Allot in an empty folder, from a tarball and from a git URL, and does the main job with each.
// Name `tarball` or `git` to try one alone. The git URL holds what is committed.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ensureBuilt, root } from "./project.js";

const LIBRARY_USE = `
import { bipartiteGraph, hopcroftKarp } from "allot/matching";
/** @type {number} */
const size = hopcroftKarp(bipartiteGraph(2, 2, [0, 0, 1], [0, 1, 0])).size;
console.log(size);
`;

/**
 * @param {string} cwd
 * @param {string[]} command
 * @param {Record<string, string>} [extra]
 * @returns {string} standard output
 */
function output(cwd, [program, ...args], extra = {}) {
  const options = { cwd, env: { ...process.env, ...extra } };
  return execFileSync(program, args, { ...options, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** @type {Record<string, (scratch: string) => string>} */
const SOURCES = {
  tarball: (scratch) => path.join(scratch, output(root, ["npm", "pack", "-s", "--pack-destination", scratch]).trim()),
  git: () => `git+${pathToFileURL(root).href}`,
};

/**
 * @param {string} source
 * @param {string} folder
 * @param {string} browser
 */
function tryInstalled(source, folder, browser) {
  fs.mkdirSync(folder);
  output(folder, ["npm", "install", "--prefix", ".", "--no-audit", "--prefer-offline", "--loglevel=error", source]);

  fs.writeFileSync(path.join(folder, "choices.csv"), "worker,job\na,x\na,y\nb,x\n");
  assert.match(output(folder, ["npx", "--no", "allot", "solve", "choices.csv"]), /^a,y,.*\nb,x,/m);

  fs.writeFileSync(path.join(folder, "use.mjs"), LIBRARY_USE);
  assert.equal(output(folder, [process.execPath, "use.mjs"]), "2\n");
  const tsc = [process.execPath, path.join(root, "node_modules/typescript/bin/tsc")];
  output(folder, [...tsc, "--strict", "--noEmit", "--checkJs", "--module", "nodenext", "use.mjs"]);

  const playwright = [process.execPath, "node_modules/@playwright/test/cli.js", "test"];
  const installed = { ALLOT_BROWSER: browser, ALLOT_COMMAND: path.join(folder, "node_modules/.bin/allot") };
  console.log(output(root, [...playwright, "--grep", "from first visit", "--output", `${folder}/results`], installed));
}

/**
 * What two servers must agree on to answer each other's pages.
 * @param {string} home a built Allot
 * @returns {object}
 */
function identityOf(home) {
  const manifest = fs.readFileSync(path.join(home, ".next/server/server-reference-manifest.json"), "utf8");
  return {
    actions: Object.keys(JSON.parse(manifest).node).sort(),
    files: fs.readdirSync(path.join(home, ".next/static"), { recursive: true }).sort(),
  };
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES);
assert(
  names.every((name) => name in SOURCES),
  "Name tarball, git or nothing.",
);
ensureBuilt();
const { exitForLackOfBrowser, obtainBrowser } = await import("./browser.js");
const browser = (await obtainBrowser()) ?? exitForLackOfBrowser();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "allot package "));
try {
  for (const name of names) {
    console.log(`Installing from the ${name} source.`);
    tryInstalled(SOURCES[name](scratch), path.join(scratch, name), browser);
    // The git source was built anew in another folder, from the same files if all are committed.
    if (name === "git" && output(root, ["git", "status", "--porcelain"]) === "")
      assert.deepEqual(identityOf(path.join(scratch, name, "node_modules/allot")), identityOf(root));
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
