import { ensureBuilt, returnToCallersFolder } from "./project.js";

ensureBuilt();
returnToCallersFolder();
process.argv.splice(2, 0, "serve");
await import(new URL("../dist/allot.js", import.meta.url).href);
