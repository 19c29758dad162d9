// .ci/run preloads this in every Node.js process. Most end before V8's costliest optimising pays off, and it takes
// a core from the others. NODE_OPTIONS itself does not accept these flags.
const { setFlagsFromString } = process.getBuiltinModule("node:v8");

setFlagsFromString("--no-turbo-inlining");
setFlagsFromString("--wasm-tiering-budget=100000000");
