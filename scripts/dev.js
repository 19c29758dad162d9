// `allot serve` with Next.js in development mode, and with the solver thread rebuilt on every change.
import { ensureInstalled, returnToCallersFolder } from "./project.js";

ensureInstalled();
const { context } = await import("esbuild");
const { generatePrismaClient, nodeBundle } = await import("./bundles.js");
generatePrismaClient();
const bundler = await context(nodeBundle);
await bundler.rebuild();
await bundler.watch();

returnToCallersFolder();
process.env.ALLOT_DEV = "1";
process.argv.splice(2, 0, "serve");
await import(new URL("../dist/allot.js", import.meta.url).href);
