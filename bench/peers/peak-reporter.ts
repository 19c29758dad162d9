// Loaded before the command, to write its peak memory to file descriptor 3 as it ends.
import fs from "node:fs";
import { peakResident } from "../memory";

process.on("exit", () => fs.writeSync(3, String(peakResident())));
