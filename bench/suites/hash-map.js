import { compareEach, shuffled, time } from "../timing.js";
import { fill, libraries as typed } from "../typed-maps.js";

const libraries = {
  async HashMap(sort) {
    const { HashMap, Num, Str } = await import("../../dist/joined/index.js");
    const hash = sort === "string" ? Str.hash : Num.hash;
    return { ...(await typed.MapK()), empty: () => HashMap.empty(hash), remove: (map, key) => map.delete(key) };
  },
  async "Effect HashMap"() {
    const { remove } = await import("effect/HashMap");
    return { ...(await typed["Effect HashMap"]()), remove: (map, key) => remove(map, key) };
  },
  "Immutable Map": async () => ({ ...(await typed["Immutable Map"]()), remove: (map, key) => map.delete(key) }),
};

export async function sample(name, [size, sort]) {
  const library = await libraries[name](sort);
  const keys = shuffled(
    Array.from({ length: size * 4 }, (_, n) => (sort === "string" ? `user-${n}` : n)),
    1,
  ).slice(0, size);
  const [visits, map] = [shuffled(keys, 2), fill(library, keys)];
  const among = size.toLocaleString("en");
  return {
    [`get, ${among}`]: await time(() => visits.reduce((sum, key) => sum + library.get(map, key), 0), size),
    [`add, ${among}`]: await time(() => fill(library, keys), size),
    [`delete, ${among}`]: await time(() => visits.reduce((rest, key) => library.remove(rest, key), map), size),
  };
}

export function* tables() {
  for (const sort of ["string", "number"]) {
    const rows = compareEach(import.meta.url, Object.keys(libraries), [
      [1000, sort],
      [100_000, sort],
    ]);
    yield { title: `Keys that are ${sort}s`, unit: "ns a key", rows };
  }
}
