// Builds the command, the thread, the library and the app, unless they are up to date. npm runs this after installing.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { generatePrismaClient, libraryBundle, nodeBundle } from "./bundles.js";
import { fingerprint, isStamped, root, runTool, stampInstall } from "./project.js";

const SOURCES = [
  "app",
  "cli",
  "components",
  "lib",
  "prisma",
  "scripts",
  "next.config.js",
  "postcss.config.js",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
];
const STAMP = "dist/.built";

/** Declarations for `allot/matching`. Node's resolution of types wants an extension on each relative import. */
function declareLibrary() {
  const folder = path.join(root, "dist/types");
  const flags = ["--ignoreConfig", "--declaration", "--emitDeclarationOnly", "--target", "es2023", "--skipLibCheck"];
  runTool("typescript/bin/tsc", [...flags, "--outDir", folder, "lib/matching/index.ts"]);
  for (const name of fs.readdirSync(folder)) {
    const file = path.join(folder, name);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/from "(\.\/[^"]+)"/g, 'from "$1.js"'));
  }
}

/**
 * Next.js draws a build's id, and the key behind its actions' ids, at random. Taken from the sources, they let servers
 * that were built apart answer each other's pages. The key would also encrypt what an inline action captures, and is
 * no secret, so ESLint forbids those.
 * @param {string} sources their fingerprint
 * @returns {Record<string, string>}
 */
function buildIdentity(sources) {
  return {
    ALLOT_BUILD_ID: sources.slice(0, 20),
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: Buffer.from(sources, "hex").toString("base64"),
  };
}

if (process.env.npm_command === "ci" || process.env.npm_command === "install") stampInstall();

const sources = fingerprint(SOURCES);
if (!isStamped(STAMP, sources) || !fs.existsSync(path.join(root, ".next/BUILD_ID"))) {
  console.error("Building Allot.");
  fs.rmSync(path.join(root, "dist"), { recursive: true, force: true });
  generatePrismaClient();
  await Promise.all([build(nodeBundle), build(libraryBundle)]);
  declareLibrary();
  runTool("next/dist/bin/next", ["build"], { NODE_ENV: "production", ...buildIdentity(sources) });
  fs.writeFileSync(path.join(root, STAMP), sources);
}
