import { isolated, shuffled } from "../timing.js";
import { fill, libraries } from "../typed-maps.js";

function heap() {
  for (let round = 0; round < 4; round++) globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The bytes that stay allocated for what `make` returns. It runs once before, so that its code is not counted. */
function retained(make) {
  make();
  const before = heap();
  const kept = [make()];
  const bytes = heap() - before;
  kept.pop();
  return bytes;
}

export async function sample(name) {
  const library = await libraries[name]();
  const keys = shuffled(
    Array.from({ length: 4000 }, (_, index) => library.key(index)),
    1,
  ).slice(0, 1000);
  const many = (use) => () => Array.from({ length: 100 }, () => use(fill(library, keys)));
  const worn = (map) => {
    for (let round = 0; round < 5; round++) for (const key of keys) library.get(map, key);
    library.walk?.(map, () => {});
    return map;
  };
  let latest = fill(library, keys);
  let value = 1;
  const versions = () =>
    keys.map(
      (key) =>
        (latest = name.startsWith("native") ? new Map(latest).set(key, ++value) : library.set(latest, key, ++value)),
    );
  return {
    "bytes an entry": retained(many((map) => map)) / 100_000,
    "once read often and walked": retained(many(worn)) / 100_000,
    "kB for 1,000 versions": retained(versions) / 1000,
  };
}

export async function churn() {
  const { key, MapK } = await import("../../dist/joined/index.js");
  const live = Array.from({ length: 1000 }, () => key("live"));
  let map = MapK.from(live.map((each) => [each, 1]));
  const first = new WeakRef(live[0]);
  const replace = (count) => {
    for (let index = 0; index < count; index++)
      map = map.delete(live[index % 1000]).set((live[index % 1000] = key("live")), 1);
    return heap() / 1000;
  };
  const [early, late] = [replace(100_000), replace(1_000_000)];
  await new Promise((resolve) => setTimeout(resolve, 0));
  heap();
  if (first.deref() !== undefined || map.size !== 1000) throw new Error("A deleted key is still held");
  return { "heap before": Math.round(early), "heap after": Math.round(late) };
}

export function* tables() {
  const names = Object.keys(libraries).filter((name) => !name.includes("own key"));
  const rows = Object.fromEntries(names.map((name) => [name, isolated(import.meta.url, "sample", name)]));
  yield { title: "Memory of a map of 1,000 keys", unit: "", rows };
  yield {
    title: "A million keys set and deleted, 1,000 at a time",
    unit: "kB",
    ratios: false,
    rows: { MapK: isolated(import.meta.url, "churn") },
  };
}
