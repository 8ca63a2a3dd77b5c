/** The modules that a running program may import. `worker.js` supplies each. */
export const providedModules = [
  "kindred-ts",
  "kindred-ts/laws",
  "fast-check",
  "expect-type",
  "node:process",
  "node:timers/promises",
  "node:util",
];
