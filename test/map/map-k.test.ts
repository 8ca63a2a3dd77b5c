import assert from "node:assert/strict";
import { inspect } from "node:util";
import { reactive, ref } from "@vue/reactivity";
import { key, MapK, openEntry, Option, type ArrayK, type IdK } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { isCollected, untyped } from "../support.js";

const [port, host, debug] = [key<number>("port"), key<string>("host"), key("debug", { default: false })];
const config = MapK.of([port, 80], [host, "a"]);
const numbered = (count: number) => Array.from({ length: count }, (_, index) => key<number>(`k${index}`));
const mapOf = (keys: ReturnType<typeof numbered>) => MapK.from(keys.map((own, index) => [own, index] as const));

describe("reading", () => {
  it("gives the value, or what the caller chose for a missing key", () => {
    expect([config.size, config.has(port), config.has(debug), config.get(debug)]).toEqual([2, true, false, undefined]);
    expect([config.getOrThrow(port), config.getOrElse(port, () => 0), config.getOrElse(debug, () => 0)]).toEqual([
      80, 80, 0,
    ]);
  });

  it.each([undefined, null, 0, "", NaN, false])("treats %s as present", (value) => {
    const anything = key<unknown>("anything", { default: "default" });
    const map = MapK.empty().set(anything, value);
    expect(map.has(anything)).toBe(true);
    expect([map.getOrDefault(anything), map.getOrThrow(anything), map.getOrElse(anything, () => 1)]).toEqual([
      value,
      value,
      value,
    ]);
    expect(map.upsert(anything, (_, present) => present).get(anything)).toBe(true);
    expect(map.update(anything, () => 1).get(anything)).toBe(1);
    expect(map.toObject({ anything })).toStrictEqual({ anything: value });
  });

  it("walks in order", () => {
    expect([[...config.keys()], [...config.values()], [...config.entries()]]).toEqual([
      [port, host],
      [80, "a"],
      [
        [port, 80],
        [host, "a"],
      ],
    ]);
    expect([config.some((v) => v === "a"), config.some((v) => v === "b")]).toEqual([true, false]);
    expect([config.every((v) => v), config.every((v) => v === 80)]).toEqual([true, false]);
    expect([config.find((v) => v !== 80), config.find(() => false)]).toEqual([[host, "a"], undefined]);
    expect(config.reduce((text, value, own) => `${text}${own.label}${String(value)}`, ">")).toBe(">port80hosta");
  });
});

describe("writing", () => {
  it("returns the same map when nothing changes", () => {
    const results = [
      config.set(port, 80),
      config.setAll([port, 80], [host, "a"]),
      config.setEntries(config),
      config.setObject({ port, debug }, { port: 80 }),
      config.update(debug, () => true),
      config.upsert(port, () => 80),
      config.delete(debug),
      config.edit((draft) => draft.set(port, 80).delete(debug)),
      config.filter(() => true),
      config.union(config),
      config.intersection(config),
      config.difference(MapK.empty()),
      MapK.from(config),
    ];
    for (const result of results) expect(result).toBe(config);
    const [empty, nan] = [config.clear(), config.set(port, NaN)];
    expect(empty.clear()).toBe(empty);
    expect(nan.set(port, NaN)).toBe(nan);
    expect(config.set(port, 0).set(port, -0).get(port)).toBe(-0);
  });

  it("updates, and inserts only when asked to", () => {
    expect(config.update(port, (n) => n + 1).get(port)).toBe(81);
    expect(config.upsert(debug, (on, present) => on === undefined && !present).get(debug)).toBe(true);
  });

  it.each([5, 9, 33, 1025])("keeps insertion order, and older versions, at %i keys", (size) => {
    const keys = numbered(size).toReversed();
    const map = keys.reduce((result, own, index) => result.set(own, index), MapK.empty());
    const edited = map.edit((draft) => {
      for (const own of keys) draft.update(own, (n) => -n);
      draft.delete(keys[1]!);
      draft.set(keys[1]!, 1);
    });
    expect([...edited.keys()]).toEqual([...keys.toSpliced(1, 1), keys[1]]);
    expect([...map]).toEqual(keys.map((own, index) => [own, index]));
    expect(keys.map((own) => map.get(own))).toEqual(keys.map((_, index) => index));
  });

  it("is not reached by a draft that outlives its edit", () => {
    const keys = numbered(40);
    let write = () => {};
    const edited = mapOf(keys).edit((draft) => {
      draft.set(keys[0]!, -1);
      write = () => void draft.set(keys[0]!, -2);
    });
    write();
    expect(edited.get(keys[0]!)).toBe(-1);
    expect(() => untyped(config).edit(async () => {})).toThrow("Argument 'change' must be synchronous");
  });

  it("lets go of a deleted key", async () => {
    let map = mapOf(numbered(40));
    const reference = new WeakRef(key<number>("brief"));
    map = map.set(reference.deref()!, 1);
    map.forEach(() => {});
    map = map.delete(reference.deref()!);
    expect([await isCollected(reference), map.size]).toEqual([true, 40]);
  });

  it("handles 250,000 entries at once", () => {
    const map = mapOf(numbered(250_000));
    expect(map.mapValues<ArrayK>((value) => [value]).filter((_, own) => own.label !== "k7").size).toBe(249_999);
  });
});

describe("transforming and combining", () => {
  const other = MapK.of([debug, true], [port, 81]);

  it("selects and maps", () => {
    expect(config.partition((_, own) => own.is(host))).toEqual([MapK.of([host, "a"]), MapK.of([port, 80])]);
    expect([...config.filterMap<ArrayK>((v) => (v === 80 ? Option.some([v]) : Option.none))]).toEqual([[port, [80]]]);
    expect([...config.zip(other)]).toEqual([[port, [80, 81]]]);
    expect([...config.zipWith<IdK, ArrayK>(other, (a, b) => [b, a])]).toEqual([[port, [81, 80]]]);
  });

  it("combines, with and without a function", () => {
    expect(config.union(other)).toEqual(MapK.of([port, 81], [host, "a"], [debug, true]));
    expect(config.union(other, (left) => left)).toEqual(config.set(debug, true));
    expect(config.intersection(other)).toEqual(MapK.of([port, 80]));
    expect(config.intersection(other, (_, right) => right)).toEqual(MapK.of([port, 81]));
    expect(config.difference(other)).toEqual(MapK.of([host, "a"]));
    expect(config.difference(other, (_, right) => Option.some(right))).toEqual(config.set(port, 81));
  });

  it("keeps order in a union that outgrows the flat list", () => {
    const keys = numbered(9).toReversed();
    expect([
      ...mapOf(keys.slice(0, 4))
        .union(mapOf(keys.slice(4)))
        .keys(),
    ]).toEqual(keys);
  });

  it("compares in any order", () => {
    expect(config.equals(MapK.of([host, "a"], [port, 80]))).toBe(true);
    expect([config.equals(config.set(debug, true)), config.isSubmapOf(config.set(debug, true))]).toEqual([false, true]);
    expect([config.isSubmapOf(other), config.equals(config.set(port, 1))]).toEqual([false, false]);
    expect(config.equals(config.set(port, 1), (a, b) => typeof a === typeof b)).toBe(true);
  });
});

describe("converting", () => {
  it("goes to and from a native Map and a dictionary, and mistakes neither for the other", () => {
    expect(config.toMap()).toEqual(
      new Map<unknown, unknown>([
        [port, 80],
        [host, "a"],
      ]),
    );
    expect([MapK.from(config.toMap()), MapK.from(new Map([[port, 80]]))]).toEqual([config, config.delete(host)]);
    expect(config.toObject({ port, host, debug })).toStrictEqual({ port: 80, host: "a" });
    expect(MapK.empty().setObject({ port, host, debug }, { port: 80, host: "a" })).toEqual(config);
    expect(() => MapK.from(untyped({ port: 80 }))).toThrow("Argument 'entries' must be iterable, not object");
    expect(() => config.setObject({ port }, untyped(new Map()))).toThrow(
      "'values' must be an object of named fields, not Map",
    );
  });

  it("does not store the undefined of an optional field under a key for numbers", () => {
    expect(config.setObject({ port }, untyped({ port: undefined })).get(port)).toBe(80);
  });

  it.each(["__proto__", "constructor", "toString"])("treats %s as an ordinary name", (name) => {
    const odd = key<{ polluted: boolean }>(name);
    const keys = { [name]: odd };
    const values = MapK.of([odd, { polluted: true }]).toObject(keys);
    expect([Object.keys(values), Object.getPrototypeOf(values)]).toEqual([[name], Object.prototype]);
    expect(MapK.empty().setObject(keys, values).get(odd)).toEqual({ polluted: true });
    expect(MapK.empty().setObject(keys, {}).size).toBe(0);
    expect(MapK.empty().toObject(keys)[name]).toBeUndefined();
  });
});

describe("in other people's tools", () => {
  it("prints its entries", () => {
    expect([inspect(config), String(config), JSON.stringify(config)]).toEqual([
      "MapK(port -> 80, host -> 'a')",
      "MapK(port -> 80, host -> a)",
      '[["port",80],["host","a"]]',
    ]);
    expect(inspect(mapOf(numbered(102)))).toMatch(/^MapK\(\n {2}k0 -> 0,\n[^]*k99 -> 99,\n {2}\.\.\. 2 more\n\)$/);
    expect(inspect([[[config]]])).toContain("[MapK]");
    const holder = key<{ map?: MapK }>("holder");
    const cyclic = MapK.of([holder, {}]);
    cyclic.getOrThrow(holder).map = cyclic;
    expect(inspect(cyclic, { depth: null })).toBe("MapK(holder -> { map: [MapK] })");
    expect(String(MapK.of([holder, Object.create(null)]))).toBe("MapK(holder -> [object])");
  });

  it.each([3, 40])("is deeply equal by its %i entries, whatever its history", (size) => {
    const keys = numbered(size);
    const [map, extra] = [mapOf(keys), numbered(30)];
    const roundabout = mapOf(extra)
      .union(map)
      .difference(mapOf(extra.slice(1)))
      .delete(extra[0]!);
    expect(roundabout).toStrictEqual(map);
    assert.deepEqual(roundabout, map);
    expect(map.set(keys[0]!, -1)).not.toEqual(map);
    assert.notDeepEqual(map.set(keys[0]!, -1), map);
    expect(MapK.of([key<number>("id"), 1])).not.toEqual(MapK.of([key<number>("id"), 1]));
  });

  it("shows the differing entry in a failed toEqual", async () => {
    const { diff } = await import("@vitest/utils/diff");
    expect(diff(config, config.set(port, 81), { aColor: String, bColor: String, commonColor: String })).toMatch(
      /"port",\n.*- +80,.*\n.*\+ +81,/,
    );
  });

  it("works inside Vue's reactive state", () => {
    // The types are tested apart, on the built declarations, which hide the internal members.
    const state: { map: MapK; chosen: typeof port } = reactive(untyped({ map: mapOf(numbered(20)), chosen: port }));
    state.map = state.map.set(state.chosen, 80);
    const kept: MapK = ref(untyped(state.map)).value;
    expect([state.map.get(port), kept.size, [...state.map].length]).toEqual([80, 21, 21]);
  });
});

describe("a wrong argument from JavaScript", () => {
  const callbacks = {
    forEach: "visit",
    reduce: "step",
    some: "test",
    every: "test",
    find: "test",
    filter: "test",
    partition: "test",
    mapValues: "f",
    filterMap: "f",
    mapKeys: "f",
    edit: "change",
  };
  it.each(Object.entries(callbacks))("to %s is named, on an empty map too", (method, name) => {
    expect(() => untyped(MapK.empty())[method](1)).toThrow(
      new TypeError(`Argument '${name}' must be a function, not number`),
    );
  });

  it.each(["has", "get", "getOrThrow", "getOrElse", "getOrDefault", "set", "update", "upsert", "delete"])(
    "to %s is named",
    (method) => {
      expect(() => untyped(config)[method]("port", () => 1)).toThrow(/^Argument 'key' must be .*, not string$/);
    },
  );

  it.each(["union", "intersection", "difference", "zipWith", "equals", "isSubmapOf"])("to %s is named", (method) => {
    expect(() => untyped(config)[method](new Map(), () => 1)).toThrow("Argument 'other' must be a MapK, not Map");
    expect(() => untyped(config)[method](config, 1)).toThrow(/^Argument '(combine|equals)' must be a function/);
  });

  it("is named elsewhere", () => {
    expect(() => untyped(MapK).of([port, 1], [port])).toThrow("Argument 'pairs[1]' must be a pair, not Array");
    expect(() => untyped(config).getOrDefault(port)).toThrow("Argument 'key' must be a key with a default");
    expect(() => untyped(config).filterMap(() => undefined)).toThrow("'f' must be a function that returns an Option");
    expect(() => untyped(openEntry)({}, () => 1)).toThrow("Argument 'entry' must be a pair");
    expect(() => new (untyped(MapK))([[port, 1]])).toThrow("Use MapK.empty, MapK.of or MapK.from");
  });
});
