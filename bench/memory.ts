import fs from "node:fs";

/** Linux alone gives a peak that leaves out the parent's, from before this program began. */
export function peakResident(): number {
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
