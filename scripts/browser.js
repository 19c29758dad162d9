import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright";
import { root } from "./project.js";
import { installSystems, onPath } from "./system-packages.js";

/** The headless shell comes first, as it opens pages sooner. */
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];
/** The commands that install Chromium, for each package manager, in the order in which they are tried. */
const PACKAGE_MANAGERS = [
  ["apt-get update", "apt-get install -y --no-install-recommends chromium-headless-shell fonts-liberation"],
  ["apt-get install -y chromium"],
  ["dnf install -y chromium"],
  ["pacman -S --noconfirm chromium"],
  ["zypper --non-interactive install chromium"],
];

/**
 * The first browser that starts: a file that is there may still lack its libraries.
 * @returns {Promise<string | undefined>}
 */
async function workingBrowser() {
  const candidates = [
    process.env.ALLOT_BROWSER ?? "",
    chromium.executablePath(),
    ...COMMANDS.flatMap(onPath),
    ...APPLICATIONS,
  ];
  for (const executablePath of candidates.filter(fs.existsSync)) {
    const browser = await chromium.launch({ executablePath }).catch(() => null);
    await browser?.close();
    if (browser) return executablePath;
  }
  return undefined;
}

function installPlaywrights() {
  const cli = path.join(root, "node_modules/playwright/cli.js");
  spawnSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: "inherit", timeout: 180_000 });
}

/**
 * Playwright's Chromium or the system's, installing one if there is neither.
 * @returns {Promise<string | undefined>}
 */
export async function obtainBrowser() {
  const managers = PACKAGE_MANAGERS.filter(([first]) => onPath(first.split(" ")[0]).length > 0);
  for (const install of [() => {}, installPlaywrights, ...managers.map((steps) => () => installSystems(steps))]) {
    install();
    const browser = await workingBrowser();
    if (browser) return browser;
  }
  return undefined;
}

/** @returns {never} */
export function exitForLackOfBrowser() {
  console.error(
    "The browser tests need Chromium or Chrome, and neither could be found or installed. Install one (on Debian: sudo apt-get install chromium), or set ALLOT_BROWSER to its path.",
  );
  process.exit(1);
}
