import { bundleSize, ours, typicalImports } from "../bundles.js";
import { compare } from "../timing.js";

const entries = {
  "kindred-ts": "../../dist/joined/index.js",
  effect: "effect",
  "fp-ts": "fp-ts",
  immutable: "immutable",
};

export async function sample(name) {
  const start = performance.now();
  await import(entries[name]);
  return { "main entry": performance.now() - start };
}

// What each peer needs for the same job, imported by the path that its docs give.
const peers = {
  Effect: {
    "a typed map": 'export { add, empty, get, Service } from "effect/Context";',
    Option: 'export { flatMap, getOrElse, map, none, some } from "effect/Option";',
    "Task and gen": 'export { gen, promise, runPromise } from "effect/Effect";',
    "a decoder": 'export { Array, decodeUnknownSync, Int, String, Struct } from "effect/Schema";',
  },
  "fp-ts": { Option: 'export { flatMap, getOrElse, map, none, some } from "fp-ts/Option";' },
  Immutable: { "a typed map": 'export { OrderedMap } from "immutable";' },
  valibot: { "a decoder": 'export { array, number, object, pipe, safeInteger, safeParse, string } from "valibot";' },
};

const sizes = (jobs, measure) =>
  Object.fromEntries(Object.entries(jobs).map(([job, source]) => [job, measure(source)]));

export function* tables() {
  const rows = {
    "kindred-ts": { ...sizes(typicalImports, ours), everything: bundleSize('export * from "../dist/index.js";') },
  };
  for (const [name, jobs] of Object.entries(peers)) rows[name] = sizes(jobs, bundleSize);
  yield { title: "Bundle size", unit: "bytes, gzipped", rows };
  yield { title: "Import time, unbundled", unit: "ms", rows: compare(import.meta.url, Object.keys(entries)) };
}
