// Loaded before the command, to write its peak memory to file descriptor 3 as it ends.
import fs from "node:fs";
import { isMainThread } from "node:worker_threads";
import { peakResident } from "../memory";

if (isMainThread) process.on("exit", () => fs.writeSync(3, String(peakResident())));
