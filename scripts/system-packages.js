// Finds and installs the system's programs that the tests need.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/**
 * @param {string} command
 * @returns {string[]}
 */
export function onPath(command) {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, command))
    .filter(fs.existsSync);
}

/** @param {string[]} steps commands of a package manager */
export function installSystems(steps) {
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "--non-interactive"];
  for (const step of steps) {
    const [command, ...args] = [...asRoot, ...step.split(" ")];
    spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
  }
}

/** @param {string} name */
function installFromDebian(name) {
  if (onPath("apt-get").length > 0)
    installSystems(["apt-get update", `apt-get install -y --no-install-recommends ${name}`]);
}

/** @returns {string | undefined} */
export const findPgBouncer = () => [...onPath("pgbouncer"), "/usr/sbin/pgbouncer"].find(fs.existsSync);

/** @returns {boolean} whether it is there now */
export function obtainPgBouncer() {
  if (!findPgBouncer()) installFromDebian("pgbouncer");
  return findPgBouncer() !== undefined;
}

/**
 * Debian's `soffice` comes with any part of LibreOffice, so this looks for Calc's own launcher there.
 * @returns {string | undefined}
 */
export const findLibreOffice = () =>
  onPath("apt-get").length > 0 && onPath("localc").length === 0 ? undefined : onPath("soffice")[0];

/** @returns {boolean} whether it is there now */
export function obtainLibreOffice() {
  if (!findLibreOffice()) installFromDebian("libreoffice-calc");
  return findLibreOffice() !== undefined;
}

/** @returns {string | undefined} */
export const findFirefox = () => [...onPath("firefox-esr"), ...onPath("firefox")][0];

/** @returns {boolean} whether it is there now */
export function obtainFirefox() {
  if (!findFirefox()) installFromDebian("firefox-esr");
  return findFirefox() !== undefined;
}

/** @returns {boolean} */
function hasDebianPostgres() {
  const folder = "/usr/lib/postgresql";
  const majors = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return majors.some((major) => Number(major) >= 15 && fs.existsSync(path.join(folder, major, "bin/postgres")));
}

/** Installs Debian's Postgres, unless Allot will find that or conda-forge's. */
export function obtainPostgres() {
  if (!hasDebianPostgres() && onPath("micromamba").length === 0) installFromDebian("postgresql");
}
