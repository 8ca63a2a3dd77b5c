import {
  Arr,
  Decoder,
  Dict,
  Encoder,
  Hash,
  Int,
  key,
  keyFamily,
  MapK,
  mapKClaim,
  mapKDiff,
  mapKLoad,
} from "kindred-ts";
import { mapKSave, MutableMapK, ObservableMapK, savedFamily, savedKey, SetOf, Str, struct, summon } from "kindred-ts";
import { WeakMapK } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { isCollected, untyped } from "../support.js";

const Query = struct("Query", { tags: Arr(Str), page: Int });

describe("a key family", () => {
  const nameOf = keyFamily<number, string>("name");

  it("finds a member's entry in every map, in subscribe and in diffs", () => {
    const store = ObservableMapK.empty();
    const heard: unknown[] = [];
    store.subscribe(nameOf(7), ({ value }) => heard.push(value));
    for (const map of [MapK.empty(), MutableMapK.empty(), WeakMapK.empty(), store])
      expect(untyped(map).set(nameOf(7), "Ada").set(nameOf(8), "Grace").get(nameOf(7))).toBe("Ada");
    expect([heard, mapKDiff(MapK.of([nameOf(7), "Ada"], [nameOf(8), "Grace"]), store)]).toEqual([["Ada"], []]);
  });

  it("compares primitives as a native Map does", () => {
    const any = keyFamily<string | number | bigint | symbol | null | undefined, 1>("any");
    const parameters = [1, "1", 1n, NaN, NaN, 0, -0, null, undefined, "__proto__", Symbol("s"), Symbol("s")];
    expect(new Set(parameters.map(any)).size).toBe(new Set(parameters).size);
    expect([any(1).label, any(1).is(keyFamily<number, 1>("any")(1))]).toEqual(["any(1)", false]);
    expect(() => any(untyped({}))).toThrow("a primitive, since 'any' has no hash");
  });

  it("compares other parameters by a hash, as they were when it was called", () => {
    const postsOf = keyFamily<{ tags: string[]; page: number }, string>("posts", { hash: summon(Hash(Query)) });
    const query = { tags: ["a"], page: 1 };
    const map = MapK.of([postsOf(query), "first"]);
    query.page++;
    expect([map.get(postsOf(query)), map.get(postsOf({ page: 1, tags: ["a"] }))]).toEqual([undefined, "first"]);
    expect(postsOf.entries(map)).toEqual([[{ tags: ["a"], page: 1 }, "first"]]);
  });

  it("lists only its own entries, in the map's order", () => {
    const map = MapK.of(
      [nameOf(9), "a"],
      [key<number>("n"), 1],
      [keyFamily<number, 1>("name")(2), 1],
      [nameOf(1), "b"],
    );
    expect(nameOf.entries(map).join(" ")).toBe("9,a 1,b");
  });

  it("gives each member the default", () => {
    const hitsOf = keyFamily<string, number>("hits", { default: 0 });
    expect(
      MapK.empty()
        .modify(hitsOf("/"), (n) => n + 1)
        .get(hitsOf("/")),
    ).toBe(1);
  });

  it("lets go of a member that was deleted, and keeps a weak entry while its member is held", async () => {
    const [map, weak] = [MutableMapK.empty().set(nameOf(100), "a").set(nameOf(101), "b"), WeakMapK.empty()];
    weak.set(nameOf(101), "weak");
    const reference = new WeakRef(nameOf(100));
    map.delete(nameOf(100));
    expect([await isCollected(reference), weak.get(nameOf(101)), map.get(nameOf(101))]).toEqual([true, "weak", "b"]);
  });

  it("lets go of the parameter too", async () => {
    const byIdentity = keyFamily<object, 1>("object", { hash: { hash: () => 0, equals: Object.is } });
    const reference = new WeakRef({});
    const held = byIdentity(Query);
    byIdentity(reference.deref()!);
    expect([await isCollected(reference), byIdentity(Query) === held]).toEqual([true, true]);
  });

  it("works where there are no weak references", () => {
    const native = WeakRef;
    untyped(globalThis).WeakRef = undefined;
    try {
      const strong = keyFamily<number, 1>("strong");
      expect(strong(1)).toBe(strong(1));
    } finally {
      globalThis.WeakRef = native;
    }
  });
});

describe("a saved family", () => {
  const draftOf = savedFamily("draft", Int, Str);
  const file = (entries: object) => ({ savedMap: 1, entries });

  it("names its members by their parameters, and a load finds them", () => {
    const byQuery = savedFamily("by(query)", Query, Int);
    const byName = savedFamily("user", Str, Int);
    const map = MapK.of(
      [draftOf(7), "a"],
      [byQuery({ tags: ["x"], page: 1 }), 1],
      [byName('"a")'), 2],
      [draftOf(3), "b"],
    );
    const text =
      '{"savedMap":1,"entries":{"draft(7)":{"version":1,"value":"a"},"by(query)({\\"page\\":1,\\"tags\\":[\\"x\\"]})":{"version":1,"value":1},"user(\\"\\\\\\"a\\\\\\")\\")":{"version":1,"value":2},"draft(3)":{"version":1,"value":"b"}}}';
    expect(JSON.stringify(mapKSave(map))).toBe(text);
    expect(mapKLoad(JSON.parse(text), [byName, draftOf, byQuery]).getOrThrow()).toEqual({ map, problems: [] });
    const early = mapKLoad(JSON.parse(text), []).getOrThrow().map;
    expect(draftOf.entries(mapKClaim(early, [draftOf]).map).join(" ")).toBe("7,a 3,b");
  });

  it("takes equal parameters for one, however their JSON is spelt", () => {
    const bySet = savedFamily("set", SetOf(Int), Int);
    const codec = { decoder: summon(Decoder(Dict(Int))), encoder: summon(Encoder(Dict(Int))) };
    const byDict = savedFamily("dict", codec, codec);
    expect(bySet(new Set([1, 2]))).toBe(bySet(new Set([2, 1])));
    expect(byDict({ a: 1, b: 2 })).toBe(byDict({ b: 2, a: 1 }));
    const { map } = mapKLoad(file({ "set([2, 1])": { value: 5 } }), [bySet]).getOrThrow();
    expect(map.get(bySet(new Set([1, 2])))).toBe(5);
  });

  it("keeps what it cannot load, and lists what is its own", () => {
    const entries = { 'draft("x")': { value: "a" }, "draft(old)": { value: "b" }, "draft(1)": { value: 1 }, draft: 0 };
    const { map, problems } = mapKLoad(file(entries), [draftOf]).getOrThrow();
    expect([problems.map(({ name }) => name), mapKSave(map)]).toEqual([['draft("x")', "draft(1)"], file(entries)]);
  });

  it("upgrades each member, and has a default", () => {
    const tagsOf = savedFamily("draft", Int, Arr(Str), { version: 2, upgrade: (text) => [text], default: [] });
    const { map } = mapKLoad(mapKSave(MapK.of([draftOf(1), "a"])), [tagsOf]).getOrThrow();
    expect([map.getOrDefault(tagsOf(1)), map.getOrDefault(tagsOf(2))]).toEqual([["a"], []]);
  });

  it("refuses a second family of its name, a key of a member's name, and a parameter that cannot be saved", () => {
    expect(() => mapKLoad(file({}), [draftOf, savedFamily("draft", Int, Str)])).toThrow("named 'draft'");
    expect(() => mapKSave(MapK.of([draftOf(1), "a"], [savedKey("draft(1)", Int), 1]))).toThrow("named 'draft(1)'");
    expect(() => mapKLoad(file({}), [untyped(keyFamily<number, 1>("plain"))])).toThrow(
      "made by savedKey or savedFamily",
    );
    expect(() => draftOf(1.5)).toThrow("Int");
  });
});
