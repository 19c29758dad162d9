import fs from "node:fs";

/** Linux alone gives a peak that leaves out the parent's, from before this program began. */
export function peakResident(pid: number = process.pid): number {
  const status = process.platform === "linux" ? fs.readFileSync(`/proc/${pid}/status`, "utf8") : "";
  return (
    1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? (pid === process.pid ? process.resourceUsage().maxRSS : NaN))
  );
}
