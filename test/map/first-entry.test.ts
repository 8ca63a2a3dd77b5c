import fc from "fast-check";
import { HashMap, IdentityMap, key, MapK, MutableMapK, ObservableMapK, Str } from "kindred-ts";
import { expect, it } from "vitest";
import { holds, untyped } from "../support.js";

const keys = Array.from({ length: 3000 }, (_, at) => key<number>(`k${at}`));
const first = <A>(items: Iterable<A>, count: number) => {
  const taken: A[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
};

it.each([1, 0x11111111, 2 ** 28])("gives the oldest entries after any writes, with hashes %d apart", (stride) => {
  const hashing = { equals: Object.is, hash: (n: number) => Math.imul(n % 23, stride) };
  const step = fc.tuple(fc.constantFrom("set", "set", "delete", "evict"), fc.nat(60));
  holds(
    fc.property(fc.array(step, { maxLength: 200, size: "max" }), (steps) => {
      const model = new Map<number, number>();
      let map = HashMap.empty<number, number>(hashing);
      for (const [at, [action, n]] of steps.entries()) {
        const target = action === "evict" ? (first(model.keys(), 1)[0] ?? n) : n;
        if (action === "set") model.set(n, at);
        else model.delete(target);
        map = action === "set" ? map.set(n, at) : map.delete(target);
        expect(first(map, 2)).toEqual(first(model, 2));
      }
      expect([...map]).toEqual([...model]);
    }),
    30,
  );
});

it("evicts in order from a large mutable map, and iterates it as it was", () => {
  const map = MutableMapK.empty();
  const evicted = keys.flatMap((own, at) =>
    map.set(own, at).size > 2000 ? first(map.keys(), 1).filter((old) => map.delete(old)) : [],
  );
  expect(evicted).toEqual(keys.slice(0, 1000));
  const seen = [];
  for (const own of map.keys()) {
    seen.push(own);
    map.delete(keys[2999]!);
    map.delete(keys[1001]!);
  }
  expect(seen).toEqual(keys.slice(1000));
});

it("works out the whole order once for a run of evictions, and never for replace", () => {
  const before = MapK.from(keys.map((own) => [own, 0] as const));
  const store = ObservableMapK.from(before);
  const trie = Object.getPrototypeOf(untyped(before).table);
  const { leaves } = trie;
  let walks = 0;
  trie.leaves = function (this: unknown) {
    return (walks++, leaves.call(this));
  };
  try {
    store.replace(before.set(keys[5]!, 1)).replace(before);
    expect([first(store, 1)[0]![0], walks]).toEqual([keys[0], 0]);
    for (let turn = 0; turn < 2000; turn++) store.delete(first(store.keys(), 2)[0]!);
    expect([first(store.keys(), 1), walks]).toEqual([[keys[2000]], 1]);
  } finally {
    trie.leaves = leaves;
  }
});

it("spreads names that were chosen to share an unseeded hash", () => {
  const pairs = ["xdrpsgs yhkvxfa", "ojubupk lhmgjuq", "vcnvokl aobhgzf", "iodeeqv xtjxciq", "wzfofwn jrkwdez"];
  const names = Array.from({ length: 32 }, (_, n) =>
    pairs.map((pair, bit) => pair.split(" ")[(n >> bit) & 1]).join(""),
  );
  expect(new Set(names.map(Str.hash.hash)).size).toBeGreaterThan(29);
  expect(IdentityMap.from(names.map((name) => [name, 1])).size).toBe(32);
});
