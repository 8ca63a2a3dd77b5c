// Paths that everyday use seldom takes.
import { inspect } from "node:util";
import { reactive } from "@vue/reactivity";
import {
  HashMap,
  IdentityMap,
  key,
  MapK,
  MutableMapK,
  Num,
  ObservableMapK,
  Option,
  sameKey,
  type ArrayK,
  type Key,
} from "kindred-ts";
import { expect, it } from "vitest";
import { untyped } from "../support.js";

const keys = Array.from({ length: 40 }, (_, at) => key<number>(`k${at}`)).toReversed();
const full = MapK.from(keys.map((own, at) => [own, at] as const));

it("keeps order after so many deletions that it must sort, and after a filter", () => {
  let map = full;
  for (let round = 0; round < 10; round++) for (const own of keys.slice(20)) map = map.delete(own).set(own, round);
  expect([...map.keys()]).toEqual(keys);
  const late = key<number>("late");
  expect([
    ...full
      .filter((n) => n !== 3)
      .set(late, 0)
      .keys(),
  ]).toEqual([...keys.toSpliced(3, 1), late]);
});

it("answers the same once it is read often enough to have an index", () => {
  const colliding = HashMap.from({ ...Num.hash, hash: (n: number) => (n % 3) * 1024 }, [
    [0, "a"],
    [1, "b"],
    [3, "c"],
  ]);
  for (let round = 0; round < 20; round++) {
    expect(keys.map((own) => full.get(own))).toEqual(keys.map((_, at) => at));
    expect([full.has(key("absent")), [0, 1, 2, 3].map((n) => colliding.get(n)), colliding.has(6)]).toEqual([
      false,
      ["a", "b", undefined, "c"],
      false,
    ]);
  }
});

it("shrinks back to the very structure that it would have had", () => {
  expect(untyped(keys.slice(12).reduce((map, own) => map.delete(own), full)).table).toEqual(
    untyped(full.filter((n) => Number(n) < 12)).table,
  );
});

it("maps values", () => {
  expect([...full.mapValues<ArrayK>((value) => [value]).values()]).toEqual(keys.map((_, at) => [at]));
});

it("takes a key that another copy of the package made, whatever its id", () => {
  const foreign = (): Key<number> => untyped({ [Symbol.for("kindred-ts/key")]: true, id: 1 });
  const [first, second] = [foreign(), foreign()];
  const map = full.set(first, -1).set(second, -2);
  expect([map.get(first), map.get(second), map.size, sameKey(first, second)]).toEqual([-1, -2, 42, undefined]);
  expect(() => untyped(map).get(null)).toThrow(
    "Argument 'key' must be made by key() or a class that extends Keyed, not null",
  );
});

it("keeps a key out of Vue's proxies", () => {
  expect(reactive(untyped({ held: keys[0] })).held).toBe(keys[0]);
});

it("delivers a listener's own write after the event in hand, once", () => {
  const [store, own] = [ObservableMapK.empty(), keys[0]!];
  const log: string[] = [];
  store.subscribe(own, ({ value }) => (log.push(`a${value}`), value === 1 && store.set(own, 2), log.push("a done")));
  store.subscribe(own, ({ value }) => log.push(`b${value}`));
  store.set(own, 1);
  expect(log).toEqual(["a1", "a done", "b1", "a2", "a done", "b2"]);
});

it("prints keys that do not say how they print", () => {
  expect(
    inspect(
      IdentityMap.from<unknown, number>([
        [{ a: 1 }, 1],
        [[1], 2],
        ["s", 3],
      ]),
    ),
  ).toBe("IdentityMap({ a: 1 } -> 1, [ 1 ] -> 2, 's' -> 3)");
});

it("returns the same empty map from clear", () => {
  const [hashed, mutable] = [IdentityMap.empty(), MutableMapK.empty()];
  expect(hashed.clear()).toBe(hashed);
  mutable.clear();
  expect(mutable.size).toBe(0);
});

it.each<[string, () => unknown]>([
  ["orElse", () => untyped(full).getOrElse(keys[0], 1)],
  ["change", () => untyped(full).update(keys[0], 1)],
  ["change", () => untyped(full).upsert(keys[0], 1)],
  ["change", () => untyped(ObservableMapK.empty()).batch(1)],
  ["keys", () => untyped(full).toObject([])],
  ["keys", () => untyped(full).setObject([], {})],
  ["other", () => untyped(full).union(null)],
  ["other", () => untyped(full).union(Option.none)],
  ["other", () => untyped(full).union(1)],
  ["test", () => untyped(IdentityMap.empty()).filter(1)],
  ["f", () => untyped(IdentityMap.empty()).mapValues(1)],
  ["hash.equals", () => untyped(HashMap).empty({ hash: Number })],
])("names a wrong '%s'", (name, call) => {
  expect(call).toThrow(`Argument '${name}' must be`);
});
