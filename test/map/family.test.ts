import { inspect } from "node:util";
import fc from "fast-check";
import {
  ChainedMapK,
  Hash,
  HashMap,
  IdentityMap,
  key,
  MapK,
  MutableMapK,
  Num,
  Str,
  WeakMapK,
  type Key,
} from "kindred-ts";
import { describe, expect, it } from "vitest";
import { holds, isCollected, untyped } from "../support.js";

const keys = Array.from({ length: 24 }, (_, at) => key<number>(`k${at}`));
const [a, b, c] = [keys[0]!, keys[1]!, keys[2]!];
const operations = <T>(from: readonly T[]) =>
  fc.array(
    fc.tuple(
      fc.constantFrom("set", "set", "set", "insert", "delete", "delete", "keep"),
      fc.constantFrom(...from),
      fc.nat(3),
    ),
    { maxLength: 90, size: "max" },
  );

describe("a mutable map and a weak one", () => {
  it("agree with a native Map, and snapshots stay as they were", () => {
    holds(
      fc.property(operations(keys), (steps) => {
        const [map, weak, model] = [MutableMapK.empty(), WeakMapK.empty(), new Map<Key<number>, number>()];
        const kept: [MapK, string][] = [];
        for (const [operation, own, value] of steps) {
          if (operation === "set")
            for (const each of [map.set(own, value), weak.set(own, value), model.set(own, value)])
              expect(each.has(own)).toBe(true);
          else if (operation === "delete")
            expect([map.delete(own), weak.delete(own)]).toEqual(Array(2).fill(model.delete(own)));
          else if (operation === "keep") kept.push([map.snapshot(), [...model].join()]);
          else
            expect([map.getOrInsert(own, value), weak.getOrInsert(own, value)]).toEqual(
              Array(2).fill(model.set(own, model.get(own) ?? value).get(own)),
            );
        }
        expect([[...map].join(), map.size, keys.map((own) => weak.get(own))]).toEqual([
          [...model].join(),
          model.size,
          keys.map((own) => model.get(own)),
        ]);
        for (const [snapshot, text] of kept) expect([...snapshot].join()).toBe(text);
      }),
    );
  });

  it("compute a value only where there is none", () => {
    const nothing = key<undefined>("nothing");
    for (const map of [MutableMapK.empty().set(nothing, undefined), WeakMapK.empty().set(nothing, undefined)]) {
      expect(() => map.getOrThrow(a)).toThrow(/^No value for key 'k0'$/);
      expect([
        map.getOrInsertComputed(nothing, () => expect.unreachable()),
        map.getOrInsertComputed(a, (own) => own.label.length),
        map.get(a),
      ]).toEqual([undefined, 2, 2]);
      expect(() => untyped(map).get({})).toThrow("Argument 'key' must be");
      expect(() => untyped(map).getOrInsertComputed(a, 1)).toThrow("Argument 'compute' must be a function");
    }
  });

  it("leave the map that they began from alone, and write nothing of a bad batch", () => {
    const start = MapK.from(keys.map((own) => [own, 0] as const));
    const map = MutableMapK.from(start);
    expect(() => untyped(map).setAll([a, 5], ["b", 5])).toThrow(TypeError);
    map.forEach((_, own) => own.is(a) || map.delete(own));
    expect([String(map), start.size]).toEqual(["MutableMapK(k0 -> 0)", 24]);
    map.clear();
    expect([map.size, String(WeakMapK.empty())]).toEqual([0, "[object WeakMapK]"]);
  });

  it("lets a weak entry go with its key", async () => {
    const weak = WeakMapK.empty();
    const reference = new WeakRef(weak.getOrInsert(key<object>("brief"), {}));
    expect([await isCollected(reference), weak.has(a)]).toEqual([true, false]);
  });
});

describe("a chained map", () => {
  it("answers from the first layer that holds a key, counts it once, and follows a layer that changes", () => {
    const top = MutableMapK.empty().set(b, 1);
    const chain = ChainedMapK.of(top, MapK.of([a, 2], [b, 2]));
    expect([String(chain), chain.size, chain.layerOf(a), chain.layerOf(b), chain.layerOf(c)]).toEqual([
      "ChainedMapK(k1 -> 1, k0 -> 2)",
      2,
      1,
      0,
      undefined,
    ]);
    top.delete(b);
    expect([chain.get(b), MapK.from(chain)]).toEqual([2, MapK.of([a, 2], [b, 2])]);
    expect(() => untyped(ChainedMapK).of(top, new Map())).toThrow("Argument 'layers[1]' must be a MapK, not Map");
  });

  it("agrees with native Maps that are searched in turn", () => {
    holds(
      fc.property(fc.array(fc.array(fc.tuple(fc.constantFrom(...keys), fc.nat()))), (layers) => {
        const [chain, models] = [
          ChainedMapK.of(...layers.map((pairs) => MapK.from(pairs))),
          layers.map((pairs) => new Map(pairs)),
        ];
        const flat = new Map(
          models
            .flatMap((model) => [...model.keys()])
            .map((own) => [own, models.find((model) => model.has(own))!.get(own)]),
        );
        expect([[...chain].join(), chain.size]).toEqual([[...flat].join(), flat.size]);
        for (const own of keys)
          expect([chain.get(own), chain.layerOf(own) ?? -1]).toEqual([
            flat.get(own),
            models.findIndex((model) => model.has(own)),
          ]);
      }),
    );
  });
});

describe("maps of ordinary keys", () => {
  it("keep two equal-looking keys apart by identity, and merge them by hash", () => {
    const native = new Map([
      [new String("stuff"), 5],
      [new String("stuff"), 10],
    ]);
    expect([String(IdentityMap.from(native)), inspect(IdentityMap.from(native))]).toEqual(
      Array(2).fill("IdentityMap(stuff -> 5, stuff -> 10)"),
    );
    const merged = HashMap.from(Hash.contramap(Str.hash, String), native);
    expect([String(merged), [...merged.keys()][0] === [...native.keys()][0]]).toEqual(["HashMap(stuff -> 10)", true]);
  });

  const odd = [
    NaN,
    0,
    "0",
    "",
    null,
    undefined,
    true,
    1n,
    Symbol("s"),
    Symbol("s"),
    {},
    {},
    [],
    () => {},
    "__proto__",
    2 ** 32,
    0.5,
  ];
  const numbers = Array.from({ length: 24 }, (_, at) => at);
  it.each<[string, HashMap<any, number>, readonly unknown[]]>([
    ["identity", IdentityMap.empty(), odd],
    ["a good hash", HashMap.empty(Num.hash), numbers],
    ["a constant hash", HashMap.empty({ ...Num.hash, hash: () => 7 }), numbers],
    [
      "a hash that differs only in its top bits",
      HashMap.empty({ ...Num.hash, hash: (n: number) => (n % 5) * 2 ** 29 }),
      numbers,
    ],
  ])("agree with a native Map under %s, old versions too", (_, empty, from) => {
    holds(
      fc.property(operations(from), (steps) => {
        const versions: [typeof empty, Map<unknown, number>][] = [[empty, new Map()]];
        for (const [operation, own, value] of steps) {
          const [map, model] = [versions.at(-1)![0], new Map(versions.at(-1)![1])];
          const both = [
            [own, value],
            [from[value], 9],
          ] as const;
          if (operation === "set") versions.push([map.set(own, value), model.set(own, value)]);
          else if (operation === "delete") versions.push([map.delete(own), (model.delete(own), model)]);
          else if (operation === "insert") versions.push([map.setEntries(both), new Map([...model, ...both])]);
          else
            versions.push([
              map.mapValues((n) => n + 1).filter((n) => n !== 4),
              new Map([...model].map(([k, n]) => [k, n + 1] as const).filter(([, n]) => n !== 4)),
            ]);
        }
        for (const [map, model] of versions.filter((__, at) => (versions.length - at) % 9 === 1)) {
          expect([...map].map(([k, n]) => [from.indexOf(k), n]).join()).toBe(
            [...model].map(([k, n]) => [from.indexOf(k), n]).join(),
          );
          for (let round = 0; round < 6; round++)
            expect(from.map((own) => map.get(own)).join()).toBe(from.map((own) => model.get(own)).join());
        }
      }),
      40,
    );
  });

  it("return the same map where nothing changes, and name a wrong argument", () => {
    const map = IdentityMap.from([[0, "a"]]);
    for (const same of [map.set(-0, "a"), map.delete(1), map.filter(() => true)]) expect(same).toBe(map);
    expect([map.has(0), map.clear().clear().size, map.update(0, (text) => `${text}!`).get(0)]).toEqual([true, 0, "a!"]);
    expect(() => untyped(HashMap).empty(Num.eq)).toThrow("Argument 'hash.hash' must be a function");
    expect(() => untyped(HashMap).empty()).toThrow("Argument 'hash.hash' must be a function");
  });
});

describe("chains", () => {
  it("nest 20,000 deep", () => {
    const many = Array.from({ length: 20_000 }, (_, at) => key<number>(`k${at}`));
    const chain = many.reduce((inner, own, at) => ChainedMapK.of(MapK.of([own, at]), inner), ChainedMapK.of());
    expect([chain.get(many[0]!), chain.layerOf(many[0]!), chain.size]).toEqual([0, 1, 20_000]);
  });

  it("show once a key that layers share, by the layers' own equality", () => {
    const byLength = Hash.contramap(Num.hash, (text: string) => text.length);
    const [top, bottom] = [
      HashMap.from(byLength, [["a", 1]]),
      HashMap.from(byLength, [
        ["b", 2],
        ["cc", 3],
      ]),
    ];
    expect([...ChainedMapK.of(top, top, bottom)]).toEqual([
      ["a", 1],
      ["cc", 3],
    ]);
  });
});

it("blames a second copy of a module only for real keys", () => {
  const labelled = Hash.contramap(Str.hash, ({ label }: { label: string }) => label);
  const map = HashMap.from(labelled, [[{ label: "a" }, 1]]);
  expect(() => map.getOrThrow({ label: "b" })).toThrow(/^No value for key '\[object Object\]'$/);
});
