import fc from "fast-check";

// A fixed seed makes a failure repeat. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: 500 });
