// Comparing two versions of one map that differ in a single value.
import { compare, shuffled, time } from "../timing.js";
import { fill, libraries as typed } from "../typed-maps.js";

const SIZES = [1000, 100_000];
/** Each sample compares this many versions, so that the changed key is at many places in the map. */
const VERSIONS = 16;

const byMethod = (name) => async () => ({ ...(await typed[name]()), differs: (a, b) => !a.equals(b) });

const libraries = {
  "MapK equals": byMethod("MapK"),
  async mapKDiff() {
    const { mapKDiff } = await import("../../dist/joined/index.js");
    return { ...(await typed.MapK()), differs: (a, b) => mapKDiff(a, b)[0] };
  },
  "Immutable Map equals": byMethod("Immutable Map"),
  "Immutable OrderedMap equals": byMethod("Immutable OrderedMap"),
};

export async function sample(name) {
  const library = await libraries[name]();
  const figures = {};
  for (const size of SIZES) {
    const existing = Array.from({ length: size * 4 }, (_, index) => library.key(index));
    const keys = shuffled(existing, 1).slice(0, size);
    const before = fill(library, keys);
    const changed = shuffled(keys, 2).slice(0, VERSIONS);
    const versions = changed.map((key) => library.set(before, key, 2));
    const compareAll = () => versions.map((after) => library.differs(before, after));
    if (!compareAll().every(Boolean)) throw new Error(`${name} missed a change`);
    figures[`${size.toLocaleString("en")} keys`] = await time(compareAll, VERSIONS);
  }
  return figures;
}

export function* tables() {
  const rows = compare(import.meta.url, Object.keys(libraries));
  yield { title: "Two versions that differ in one value", unit: "ns a comparison", rows };
  const growth = Object.entries(rows).map(([name, row]) => [name, { growth: row["100,000 keys"] / row["1,000 keys"] }]);
  yield {
    title: "The time at 100,000 keys over that at 1,000",
    unit: "times",
    ratios: false,
    rows: Object.fromEntries(growth),
  };
}
