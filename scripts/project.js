// What the npm scripts share. It runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "..");

/**
 * Runs a command in the project, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const shell = command === "npm" && process.platform === "win32";
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", shell, ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a script from node_modules.
 * @param {string} script
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function runTool(script, args, env = {}) {
  // Standard output stays clean, since `npm pack` prints its file's name there.
  const options = { env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", ...env } };
  run(process.execPath, [path.join(root, "node_modules", script), ...args], { ...options, stdio: ["ignore", 2, 2] });
}

/**
 * A hash of the given files and folders of the project, the same on every machine. It leaves out generated code
 * and hidden files.
 * @param {string[]} names
 * @returns {string}
 */
export function fingerprint(names) {
  const hash = createHash("sha256");
  /** @param {string} name */
  const add = (name) => {
    const file = path.join(root, name);
    if (!fs.statSync(file).isDirectory()) hash.update(`${name}\0`).update(fs.readFileSync(file));
    else if (path.basename(name) !== "generated")
      fs.readdirSync(file)
        .filter((entry) => !entry.startsWith("."))
        .sort()
        .forEach((entry) => add(`${name}/${entry}`));
  };
  names.forEach(add);
  return hash.digest("hex");
}

/**
 * @param {string} stamp a file of the project that holds a fingerprint
 * @param {string} expected
 * @returns {boolean}
 */
export function isStamped(stamp, expected) {
  const file = path.join(root, stamp);
  return fs.existsSync(file) && fs.readFileSync(file, "utf8") === expected;
}

const INSTALL_STAMP = "node_modules/.allot-installed";

export function stampInstall() {
  fs.writeFileSync(path.join(root, INSTALL_STAMP), fingerprint(["package-lock.json"]));
}

/** Installs the dependencies, unless those of this lock file are there. */
export function ensureInstalled() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
    console.error(
      `Allot needs Node.js 20.19, 22.12 or later, and this is ${process.versions.node}. Install a newer one.`,
    );
    process.exit(1);
  }
  if (isStamped(INSTALL_STAMP, fingerprint(["package-lock.json"]))) return;
  console.error("Installing Allot's dependencies. This takes a minute or two, once.");
  run("npm", ["ci", "--include=dev", "--include=optional", "--no-audit", "--loglevel=error"]);
  stampInstall();
}

export function ensureBuilt() {
  ensureInstalled();
  run(process.execPath, [path.join(root, "scripts/build.js")]);
}

/** npm runs scripts in the project's folder, but a relative path means one from where the user stands. */
export function returnToCallersFolder() {
  process.chdir(process.env.INIT_CWD ?? ".");
}
