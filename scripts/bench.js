import { ensureInstalled, root, run } from "./project.js";

ensureInstalled();
const { build } = await import("esbuild");
const { nodeBundle } = await import("./bundles.js");
// The cohort runs the command itself.
await import("./build.js");
const outdir = `${root}/node_modules/.cache/allot-bench`;
await build({
  ...nodeBundle,
  entryPoints: ["bench/main.ts", "bench/peers/*.ts"],
  outdir,
  outExtension: { ".js": ".mjs" },
});
run(process.execPath, [`${outdir}/main.mjs`, ...process.argv.slice(2)]);
