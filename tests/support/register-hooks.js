import { register } from "node:module";
import { isMainThread } from "node:worker_threads";

// The product's threads inherit this preload, and run built code.
if (isMainThread) register("./typescript-hooks.js", import.meta.url);
