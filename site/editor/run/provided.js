import { entries } from "../../entries.js";

/** The modules that a running program may import. `worker.js` supplies each. */
export const providedModules = [
  ...entries.map(({ specifier }) => specifier),
  "fast-check",
  "expect-type",
  "node:process",
  "node:timers/promises",
  "node:util",
];
