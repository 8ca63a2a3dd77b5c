// What a map lets go of, and what takes no more steps than it should.
import fc from "fast-check";
import { ChainedMapK, IdentityMap, key, MapK, MutableMapK, ObservableMapK, type Key } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { holds, isCollected, untyped } from "../support.js";

const keys = Array.from({ length: 600 }, (_, at) => key<object>(`k${at}`));
const filled = () => MapK.from(keys.map((own) => [own, {}] as const));

describe("a mutable map, after a snapshot was thrown away", () => {
  it.each<[string, (map: MutableMapK) => unknown]>([
    ["deletes", (map) => map.delete(keys[7]!)],
    ["overwrites", (map) => map.set(keys[7]!, {})],
    ["deletes among all the others", (map) => map.forEach((_, own) => map.delete(own))],
    ["clears", (map) => map.clear()],
  ])("lets go of a value that it %s", async (_, change) => {
    const map = MutableMapK.from(filled());
    const reference = new WeakRef(map.getOrThrow(keys[7]!));
    map.snapshot().forEach(() => {});
    change(map);
    expect([await isCollected(reference), map.size <= keys.length]).toEqual([true, true]);
  });
});

it("leaves every snapshot of a large mutable map alone, walked or not", () => {
  const step = fc.tuple(fc.constantFrom("set", "set", "delete", "snapshot", "walk"), fc.nat(80));
  holds(
    fc.property(fc.array(step, { maxLength: 150, size: "max" }), (steps) => {
      const numbers = keys.filter((_, at) => at % 8 === 0 || at < 7).map((own): Key<unknown> => untyped(own));
      const model = new Map<Key<unknown>, unknown>(numbers.slice(0, 40).map((own) => [own, 0]));
      const map = MutableMapK.from(MapK.from(model));
      const kept: [MapK, string][] = [[map.snapshot(), [...model].join()]];
      steps.forEach(([operation, at], turn) => {
        const own = numbers[at]!;
        if (operation === "set") [map, model].forEach((each) => untyped(each).set(own, turn));
        else if (operation === "delete") expect(map.delete(own)).toBe(model.delete(own));
        else if (operation === "walk") expect([...map].join()).toBe([...model].join());
        else kept.push([map.snapshot(), [...model].join()]);
      });
      for (const [snapshot, text] of kept) {
        expect([...snapshot].join()).toBe(text);
        expect([...snapshot.keys()].map((own) => [own, snapshot.get(own)]).join()).toBe(text);
      }
    }),
    60,
  );
});

it("shows a mutable map's overwrite, after a walk or enough reads to build an index", () => {
  const map = MutableMapK.from(filled());
  const readAll = () => keys.forEach((own) => map.get(own));
  for (const use of [() => {}, () => [...map], () => Array.from({ length: 5 }, readAll)]) {
    const value = {};
    map.set(keys[7]!, {});
    use();
    map.set(keys[7]!, value);
    expect(map.get(keys[7]!)).toBe(value);
    expect([...map.values()][7]).toBe(value);
  }
});

it("lets go of an overwritten value, though the new version takes over the order", async () => {
  let map = filled();
  const reference = new WeakRef(map.getOrThrow(keys[7]!));
  map.forEach(() => {});
  const replacement = {};
  map = map.set(keys[7]!, replacement);
  expect(await isCollected(reference)).toBe(true);
  expect([...map.keys()]).toEqual(keys);
  expect([...map.values()][7]).toBe(replacement);
});

it("keeps in an undo only the value that it puts back", async () => {
  const store = ObservableMapK.from(filled());
  const undos: (() => void)[] = [];
  const stop = store.subscribe((change) => undos.push(change.undo));
  const [version, other, own] = [store.snapshot(), store.getOrThrow(keys[1]!), store.getOrThrow(keys[0]!)].map(
    (value) => new WeakRef(value),
  );
  store.set(keys[0]!, {});
  stop();
  store.set(keys[1]!, {});
  expect([await isCollected(version!), await isCollected(other!)]).toEqual([true, true]);
  undos[0]!();
  expect(store.getOrThrow(keys[0]!)).toBe(own!.deref());
});

it("gives symbols of one description different hashes in an IdentityMap", () => {
  const symbols = [...Array.from({ length: 2000 }, () => Symbol("id")), Symbol.for("id"), Symbol.iterator];
  const map = IdentityMap.from(symbols.map((symbol, at) => [symbol, at] as const));
  const hashes = new Set(
    untyped(map)
      .leaves()
      .map((leaf: { hash: number }) => leaf.hash),
  );
  expect([hashes.size, map.get(symbols[1234]!), map.get(Symbol.for("id")), map.has(Symbol("id"))]).toEqual([
    2002,
    1234,
    2000,
    false,
  ]);
});

it("evicts the oldest key through a ring of keys, without a walk", () => {
  const map = MutableMapK.from(filled());
  const ring = [...keys];
  untyped(map).leaves = () => expect.unreachable("a walk");
  for (let turn = 0; turn < 2000; turn++) {
    map.delete(ring[turn % ring.length]!);
    map.set((ring[turn % ring.length] = key<object>(`new${turn}`)), {});
  }
  expect([map.size, map.snapshot().keys().next().value?.label]).toEqual([600, "new1400"]);
});

it("opens a chain that layers share once", () => {
  let chain = ChainedMapK.of(MapK.of([keys[0]!, {}]));
  for (let depth = 0; depth < 60; depth++) chain = ChainedMapK.of(chain, chain);
  expect([chain.size, chain.has(keys[1]!)]).toEqual([1, false]);
});
