import fc from "fast-check";
import { ChainedMapK, Hash, HashMap, key, MapK, mapKDiff, mapKInvert, mapKPatch, MutableMapK } from "kindred-ts";
import { ObservableMapK, openChange, Str, type DiffChange, type Key } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { holds, untyped } from "../support.js";

const numbered = (count: number) => Array.from({ length: count }, (_, at) => key<number | undefined>(`k${at}`));
const existing = numbered(20_000);
// Ids that share their low bits make the trie deep.
const keys = [...existing.slice(0, 20), ...existing.filter((_, at) => at % 1024 === 100)];
const [a, b, c] = [keys[0]!, keys[1]!, keys[2]!];
const text = (changes: DiffChange[]) => changes.map(({ type, key: own }) => `${type} ${own.label}`);

describe("a diff", () => {
  it("has each change's type, key and values, and treats undefined as a value", () => {
    expect(mapKDiff(MapK.of([a, 1], [b, undefined]), MapK.of([c, undefined], [a, 2]))).toStrictEqual([
      { type: "update", key: a, previous: 1, value: 2 },
      { type: "delete", key: b, previous: undefined, value: undefined },
      { type: "add", key: c, previous: undefined, value: undefined },
    ]);
    expect(text(mapKDiff(MapK.of([a, NaN], [b, 0]), MapK.of([b, -0], [a, NaN])))).toEqual(["update k1"]);
  });

  it("asks its function only about values that differ", () => {
    const asked: unknown[] = [];
    const changes = mapKDiff(MapK.of([a, 1], [b, 1], [c, 1]), MapK.of([a, 1], [b, 2], [c, 3]), (left, right, own) => {
      asked.push([left, right]);
      return own.is(b);
    });
    expect([text(changes), asked.join(" ")]).toEqual([["update k2"], "1,2 1,3"]);
  });

  it("opens a change", () => {
    const [change] = mapKDiff(MapK.empty(), MapK.of([a, 1]));
    expect(openChange(change!, (own) => own.type === "add" && MapK.of([own.key, own.value]))).toEqual(MapK.of([a, 1]));
  });

  it("looks only at what two versions do not share, as equals does", () => {
    const before = MapK.from(existing.map((own) => [own, 0] as const));
    const after = before.set(existing[777]!, 1);
    let lookUps = 0;
    for (const map of [before, after]) {
      const lookUp = untyped(map).lookUp.bind(map);
      untyped(map).lookUp = (own: unknown) => (lookUps++, lookUp(own));
    }
    const store = ObservableMapK.from(after);
    expect([text(mapKDiff(before, after)), text(mapKDiff(before, store))]).toEqual([["update k777"], ["update k777"]]);
    expect([before.equals(after), before.equals(after.set(existing[777]!, 0)), store.equals(after)]).toEqual([
      false,
      true,
      true,
    ]);
    expect(lookUps).toBeLessThan(10);
  });

  it("leaves equals to call its own function on every value", () => {
    const map = MapK.from(keys.map((own) => [own, NaN] as const));
    expect([map.equals(map), map.equals(map, (left, right) => left === right)]).toEqual([true, false]);
  });
});

describe("a patch", () => {
  const [before, after] = [MapK.of([a, 1], [b, 1]), MapK.of([a, 2], [c, 1])];
  const changes = mapKDiff(before, after);

  it("is one batch of an observable map", () => {
    const store = ObservableMapK.from(before);
    const log: unknown[] = [];
    store.subscribe((change) => log.push([change.type, store.equals(after)].join()));
    store.subscribeBatch(() => log.push("batch"));
    expect(mapKPatch(store, changes)).toBe(store);
    expect(log).toEqual(["update,true", "delete,true", "add,true", "batch"]);
  });

  it("changes a mutable map in place, and returns the same immutable map where nothing changes", () => {
    const mutable = MutableMapK.from(before);
    expect(mapKPatch(mutable, changes)).toBe(mutable);
    expect(mutable.snapshot()).toEqual(after);
    expect(mapKPatch(after, changes)).toBe(after);
  });

  it("takes what a listener hears", () => {
    const [store, mirror] = [ObservableMapK.from(before), MutableMapK.from(before)];
    store.subscribe((change) => mapKPatch(mirror, [change]));
    store.replace(after);
    expect(mirror.equals(after)).toBe(true);
  });

  it("goes by a HashMap's own equality, through joined diffs too", () => {
    const first = HashMap.from(
      Hash.contramap(Str.hash, (name: string) => name.toLowerCase()),
      [["a", 1]],
    );
    const [second, third] = [first.delete("A"), first.delete("A").set("A", 2)];
    const joined = [...mapKDiff(first, second), ...mapKDiff(second, third)];
    expect([[...mapKPatch(first, joined)], [...mapKPatch(third, mapKInvert(joined))]]).toEqual([
      [["A", 2]],
      [["a", 1]],
    ]);
  });

  it("brings deleted keys back in their order", () => {
    const full = MapK.from(keys.toReversed().map((own) => [own, 0] as const));
    expect([...mapKPatch(MapK.empty(), mapKInvert(mapKDiff(full, full.clear())))]).toEqual([...full]);
  });

  it("names a wrong argument, and writes nothing", () => {
    const mutable = MutableMapK.from(before);
    expect(() => mapKPatch(mutable, untyped([...changes, null]))).toThrow("Argument 'changes[3]' must be a change");
    expect(() => mapKPatch(mutable, untyped([...changes, { type: "add", key: "a" }]))).toThrow(
      "Argument 'key' must be",
    );
    expect(mutable.equals(before)).toBe(true);
    expect(() => untyped(mapKPatch)(ChainedMapK.of(before), [])).toThrow(
      "must be a map that can be written, not ChainedMapK",
    );
    expect(() => untyped(mapKInvert)({})).toThrow("Argument 'changes' must be iterable");
    expect(() => untyped(mapKDiff)(before, new Map())).toThrow("Argument 'after' must be a MapK, not Map");
    expect(() => untyped(mapKDiff)(before, after, 1)).toThrow("Argument 'equals' must be a function");
    expect(() => untyped(openChange)({}, () => {})).toThrow("Argument 'change' must be a change");
  });
});

it("agrees with native Maps, and patches and inverts, between any versions", () => {
  const writes = fc.array(fc.tuple(fc.constantFrom(...keys), fc.constantFrom(0, 1, undefined, "delete" as const)), {
    maxLength: 40,
    size: "max",
  });
  const apply = (map: MapK, steps: [Key<number | undefined>, number | undefined | "delete"][]) =>
    steps.reduce((next, [own, value]) => (value === "delete" ? next.delete(own) : next.set(own, value)), map);
  holds(
    fc.property(writes, writes, writes, fc.boolean(), (start, one, two, related) => {
      const first = apply(MapK.empty(), start);
      const second = apply(related ? first : MapK.empty(), one);
      const third = apply(second, two.slice(0, 4));
      for (const [before, after] of [
        [first, second],
        [second, third],
        [third, first],
      ] as const) {
        const [old, fresh] = [new Map(before), new Map(after)];
        const expected = [
          ...[...old].flatMap(([own, value]) =>
            !fresh.has(own) ? `delete ${own.label}` : fresh.get(own) === value ? [] : `update ${own.label}`,
          ),
          ...[...fresh.keys()].filter((own) => !old.has(own)).map((own) => `add ${own.label}`),
        ];
        const changes = mapKDiff(before, after);
        expect(text(changes)).toEqual(expected);
        expect(text(mapKDiff(ChainedMapK.of(before), MutableMapK.from(after)))).toEqual(expected);
        expect([before.equals(after), before.isSubmapOf(after)]).toEqual([
          expected.length === 0,
          expected.every((line) => line.startsWith("add")),
        ]);
        expect(new Map(mapKPatch(before, changes))).toEqual(fresh);
        expect(new Map(mapKPatch(after, mapKInvert(changes)))).toEqual(old);
        expect(mapKInvert(mapKInvert(changes))).toEqual(changes);
      }
      const joined = [...mapKDiff(first, second), ...mapKDiff(second, third)];
      expect([mapKPatch(first, joined).equals(third), mapKPatch(third, mapKInvert(joined)).equals(first)]).toEqual([
        true,
        true,
      ]);
    }),
  );
});
