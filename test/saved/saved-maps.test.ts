import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import {
  Arr,
  ChainedMapK,
  DateTime,
  DecodeError,
  Decoder,
  DuplicateKeyError,
  Encoder,
  Int,
  keptEntries,
} from "kindred-ts";
import { key, MapK, mapKClaim, mapKDiff, mapKLoad, mapKSave, MutableMapK, ObservableMapK, optional } from "kindred-ts";
import { savedKey, SavedVersionError, Str, struct, summon, typeToken, WeakMapK } from "kindred-ts";
import type { AnySavedKey, LoadedMap } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { holds, secondCopy, untyped } from "../support.js";

const count = savedKey("count", Int, { default: 0 });
const Title = struct("Title", { text: Str });
const title = savedKey("title", Title, { version: 2, upgrade: (json) => ({ text: json }) });

const load = (json: unknown, keys: AnySavedKey[]): LoadedMap =>
  mapKLoad(json, keys).getOrElse((error) => expect.unreachable(error.message));
const fileOf = (entries: object) => ({ savedMap: 1, entries });
const keptNames = (map: MapK) => [...(map.get(keptEntries)?.keys() ?? [])];

// These are what users have stored. Add samples, and never change one.
describe("format 1", () => {
  const sample =
    '{"savedMap":1,"entries":{"title":{"version":2,"value":{"text":"Plans"}},"count":{"version":1,"value":3}}}';

  it("is written and read, in order, without the entries of other keys", () => {
    const map = MapK.of([title, { text: "Plans" }], [count, 3]);
    expect(JSON.stringify(mapKSave(map.set(key<number>("count"), 1)))).toBe(sample);
    expect(load(JSON.parse(sample), [count, title])).toEqual({ map, problems: [] });
    expect(JSON.stringify(mapKSave(MapK.empty()))).toBe('{"savedMap":1,"entries":{}}');
  });

  it("may be written by hand, without a version and with further fields", () => {
    const edited = '{"note":"mine","entries":{"count":{"value":3,"why":"x"},"title":{"value":"Old"}},"savedMap":1}';
    expect(load(JSON.parse(edited), [count, title]).map).toEqual(MapK.of([count, 3], [title, { text: "Old" }]));
  });

  it.each(["__proto__", "constructor", "toString", "", "keptEntries", "0"])(
    "takes '%s' as an ordinary name",
    (name) => {
      const odd = savedKey(name, Int);
      const text = `{"savedMap":1,"entries":{"${name}":{"version":1,"value":1}}}`;
      expect(JSON.stringify(mapKSave(MapK.of([odd, 1])))).toBe(text);
      expect(load(JSON.parse(text), [odd]).map).toEqual(MapK.of([odd, 1]));
      expect(load(fileOf({}), [odd])).toEqual({ map: MapK.empty(), problems: [] });
      expect(JSON.stringify(mapKSave(load(JSON.parse(text), []).map))).toBe(text);
    },
  );
});

describe("a saved key", () => {
  it("works in every map, with its default", () => {
    const tags = savedKey("tags", Arr(Str), { makeDefault: () => [] });
    const map = MapK.of([count, 1]);
    for (const each of [MutableMapK.from(map), ObservableMapK.from(map), ChainedMapK.of(map, MapK.of([count, 2]))])
      expect(mapKSave(each)).toEqual(mapKSave(map));
    expect([WeakMapK.empty().getOrDefault(count), map.getOrDefault(tags), title.version]).toEqual([0, [], 2]);
  });

  it("takes a decoder and an encoder, and saves undefined", () => {
    const codec = {
      decoder: Decoder.map(summon(Decoder(Str)), Number),
      encoder: Encoder.contramap(summon(Encoder(Str)), (n: number) => `${n}`),
    };
    const [text, maybe] = [savedKey("text", codec), savedKey("maybe", optional(Int))];
    const map = MapK.of([text, 5], [maybe, undefined]);
    expect(mapKSave(map)).toEqual(fileOf({ text: { version: 1, value: "5" }, maybe: { version: 1, value: null } }));
    expect(load(mapKSave(map), [text, maybe]).map).toEqual(map);
  });

  it("is named where its value could not be read back", () => {
    const save = () => mapKSave(MapK.of([savedKey("since", DateTime), new Date(NaN)]));
    expect(save).toThrow(
      expect.objectContaining({ name: "EncodeError", message: expect.stringMatching(/^Key 'since': /) }),
    );
  });

  it("shares its name with no other, in a save, a load or a claim", () => {
    const twin = savedKey("count", Str);
    for (const call of [
      () => mapKSave(MapK.of([count, 1], [twin, "a"])),
      () => mapKLoad(null, [count, twin]),
      () => mapKClaim(MapK.of([count, 1]), [twin]),
    ]) {
      expect(call).toThrow(DuplicateKeyError);
      expect(call).toThrow(expect.objectContaining({ keyName: "count", message: expect.stringContaining("'count'") }));
    }
    expect(load(mapKSave(MapK.of([count, 1])), [count, count]).map.size).toBe(1);
  });

  it.each<[string, () => unknown]>([
    ["Argument 'name' must be a string", () => untyped(savedKey)(1, Int)],
    [
      "Argument 'token' must be a token, or { decoder, encoder }",
      () => untyped(savedKey)("a", { decoder: summon(Decoder(Int)) }),
    ],
    ["No given Decoder<Blob>", () => untyped(savedKey)("a", typeToken("Blob").of<Blob>())],
    ["Argument 'version' must be a whole number from 1, not 0", () => savedKey("a", Int, { version: 0 })],
    ["Argument 'version' must be a whole number from 1, not 1.5", () => savedKey("a", Int, { version: 1.5 })],
    ["Argument 'upgrade' must be a function", () => untyped(savedKey)("a", Int, { upgrade: 1 })],
    ["{ default } or { makeDefault }", () => untyped(savedKey)("a", Int, { default: 1, makeDefault: () => 1 })],
    ["Argument 'keys[1]' must be made by savedKey", () => untyped(mapKLoad)({}, [count, key("a")])],
    ["Argument 'keys' must be iterable", () => untyped(mapKLoad)({})],
    ["Argument 'map' must be a MapK", () => untyped(mapKSave)(new Map())],
  ])("says: %s", (message, call) => {
    expect(call).toThrow(message);
  });
});

describe("input that is no saved map", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  it.each<[unknown, string]>([
    [null, "Expected a saved map, got null"],
    [[], "Expected a saved map, got Array"],
    ["{}", "Expected a saved map, got string: pass it through JSON.parse first"],
    [{ count: 1 }, "savedMap: Expected the format number of a saved map"],
    [{ savedMap: 2, entries: {} }, "savedMap: Expected format 1, got a newer one"],
    [{ savedMap: 1, entries: [] }, "entries: Expected an object, got Array"],
    [fileOf({ a: { value: () => {} } }), "entries.a: Expected JSON"],
    [fileOf({ a: { value: cycle } }), "entries.a: Expected JSON"],
  ])("is a Left (%#)", (input, message) => {
    expect(mapKLoad(input, [count]).mapError((error) => error.message)).toMatchObject({ tag: "left", error: message });
  });
});

describe("an entry that does not load", () => {
  const boom = new Error("secret");
  const fail = (): never => {
    throw boom;
  };
  const spoiling = (json: unknown) => (untyped(json).push("spoilt"), fail());
  it.each<[string, AnySavedKey, unknown, object]>([
    [
      "is newer",
      savedKey("x", Int),
      { version: 2, value: 1, more: true },
      { name: "SavedVersionError", savedVersion: 2, keyVersion: 1 },
    ],
    [
      "has no upgrade",
      savedKey("x", Int, { version: 2 }),
      { version: 1, value: 1 },
      { message: "Key 'x' was saved at version 1, and has no upgrade to 2" },
    ],
    [
      "fails to upgrade",
      savedKey("x", Int, { version: 2, upgrade: spoiling }),
      { version: 1, value: ["secret"] },
      { name: "SavedVersionError", cause: boom },
    ],
    [
      "upgrades to the wrong form",
      savedKey("x", Int, { version: 2, upgrade: String }),
      { version: 1, value: 1 },
      { name: "DecodeError" },
    ],
    ["fails to decode", savedKey("x", Int), { version: 1, value: "secret" }, { name: "DecodeError" }],
    [
      "makes its decoder throw",
      savedKey("x", { decoder: { decode: fail }, encoder: summon(Encoder(Int)) }),
      { value: 1 },
      { name: "DecodeError", cause: boom },
    ],
    ["has no value", savedKey("x", optional(Int)), { version: 1 }, { name: "DecodeError" }],
    ["has a bad version", savedKey("x", Int), { version: "1", value: 1 }, { name: "DecodeError" }],
    ["is a bare value", savedKey("x", Int), 1, { name: "DecodeError" }],
  ])("because it %s is reported and saved again, and the rest loads", (_, own, entry, error) => {
    const text = JSON.stringify(fileOf({ count: { version: 1, value: 3 }, x: entry }));
    const { map, problems } = load(JSON.parse(text), [own, count]);
    expect([map.get(count), map.has(own), keptNames(map), problems.map(({ name }) => name)]).toEqual([
      3,
      false,
      ["x"],
      ["x"],
    ]);
    const reported = problems[0]!.error;
    for (const [field, value] of Object.entries(error)) expect(untyped(reported)[field]).toBe(value);
    expect([
      reported instanceof DecodeError || reported instanceof SavedVersionError,
      reported.message.includes("secret"),
    ]).toEqual([true, false]);
    expect(JSON.stringify(mapKSave(map))).toBe(text);
  });

  const file = fileOf({ count: { version: 1, value: 3 }, title: { version: 1, value: "Old" } });
  const { map: bare, problems } = load(file, []);

  it("because its key is missing is no problem, and can be listed and dropped", () => {
    expect([problems, keptNames(bare), mapKSave(bare)]).toEqual([[], ["count", "title"], file]);
    expect(mapKSave(bare.update(keptEntries, (kept) => kept.delete("title")))).toEqual(mapKSave(MapK.of([count, 3])));
    expect(mapKSave(bare.delete(keptEntries))).toEqual(fileOf({}));
  });

  it("is claimed by a key that comes later", () => {
    const first = mapKClaim(bare, [title]).map;
    expect([first.get(title), keptNames(first)]).toEqual([{ text: "Old" }, ["count"]]);
    expect(mapKClaim(first, [count]).map.has(keptEntries)).toBe(false);
    const failed = mapKClaim(bare, [savedKey("count", Str), savedKey("absent", Int)]);
    expect([failed.problems.map(({ name }) => name), mapKDiff(bare, failed.map)]).toEqual([["count"], []]);
  });

  it("is safe from later changes to the input and to a save", () => {
    const input = structuredClone(file);
    const { map } = load(input, []);
    untyped(input).entries.count.value = 4;
    untyped(mapKSave(map)).entries.title.value = "New";
    expect(mapKSave(map)).toEqual(file);
  });

  it("may be nested to any depth, or share its parts", () => {
    let [deep, shared]: unknown[] = [1, 1];
    for (let depth = 0; depth < 20_000; depth++) deep = [deep];
    for (let depth = 0; depth < 60; depth++) shared = [shared, shared];
    let value = untyped(mapKSave(load(fileOf({ deep, shared }), []).map)).entries.deep;
    let depth = 0;
    for (; Array.isArray(value); depth++) value = value[0];
    expect([depth, value]).toEqual([20_000, 1]);
  });

  it("survives a second copy of the package, and Vue's reactive state", async () => {
    const theirs = await secondCopy();
    const theirCount = theirs.savedKey("count", theirs.Int);
    expect([theirs.mapKSave(bare), mapKSave(theirs.MapK.from(bare))]).toEqual([file, file]);
    const claimed = theirs.mapKClaim(load(reactive(file), []).map, [title]).map;
    expect([claimed.has(keptEntries), claimed.get(theirs.keptEntries)?.size]).toEqual([false, 1]);
    expect(mapKClaim(claimed, reactive([theirCount])).map).toEqual(MapK.of([title, { text: "Old" }], [theirCount, 3]));
    expect(mapKSave(MapK.of([savedKey("count", theirs.Int), 3]))).toEqual(mapKSave(MapK.of([theirCount, 3])));
  });
});

it("calls upgrade once, with the version that wrote the entry", () => {
  const calls: unknown[] = [];
  const third = savedKey("n", Int, { version: 3, upgrade: (json, from) => calls.push([json, from]) });
  for (const version of [1, 2, 3]) load(fileOf({ n: { version, value: 7 } }), [third]);
  expect(calls.join(" ")).toBe("7,1 7,2");
});

describe("for any entries and any keys that a program has", () => {
  const names = ["a", "b", "__proto__", "", "1", ...Array.from({ length: 10 }, (_, at) => `plugin.${at}`)];
  const keys = names.map((name) => savedKey(name, Arr(Int), { version: 2 }));

  it("a map comes back whole, through a program that has only some of its keys", () => {
    const pairs = fc.array(fc.tuple(fc.constantFrom(...keys), fc.array(fc.integer())), { maxLength: 30, size: "max" });
    holds(
      fc.property(pairs, fc.subarray(keys), (entries, some) => {
        const map = MapK.from<readonly number[]>(entries);
        const partial = load(JSON.parse(JSON.stringify(mapKSave(map))), some);
        const again = load(JSON.parse(JSON.stringify(mapKSave(partial.map))), keys);
        for (const whole of [again, mapKClaim(partial.map, keys)]) {
          expect([...partial.problems, ...whole.problems]).toEqual([]);
          expect(mapKDiff(map, whole.map, (left, right) => String(left) === String(right))).toEqual([]);
        }
      }),
    );
  });

  it("a load and a save lose nothing, whatever the entries hold", () => {
    const entry = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.record({ version: fc.nat(3), value: fc.oneof(fc.array(fc.integer()), fc.jsonValue({ maxDepth: 2 })) }),
    );
    holds(
      fc.property(fc.array(fc.tuple(fc.constantFrom(...names), entry)), fc.subarray(keys), (entries, some) => {
        const file = JSON.parse(JSON.stringify(fileOf(Object.fromEntries(entries))));
        const { map, problems } = load(file, some);
        expect(new Map(Object.entries(untyped(mapKSave(map)).entries))).toEqual(new Map(Object.entries(file.entries)));
        const failed = some.filter((own) => Object.hasOwn(file.entries, own.label) && !map.has(own));
        expect(new Set(problems.map(({ name }) => name))).toEqual(new Set(failed.map((own) => own.label)));
      }),
    );
  });
});
