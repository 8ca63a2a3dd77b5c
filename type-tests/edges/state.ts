import {
  Arr,
  computed,
  Decoder,
  Encoder,
  Hash,
  HashMap,
  Int,
  key,
  keyFamily,
  MapK,
  mapKLoad,
  nullable,
} from "kindred-ts";
import { ObservableMapK, persist, savedFamily, savedKey, select, Str, struct, summon, typeToken } from "kindred-ts";
import { undoHistory } from "kindred-ts";
import type {
  ArrayK,
  Computed,
  Having,
  Term,
  Json,
  Key,
  KeyK,
  SavedFamily,
  SavedKey,
  Selected,
  TypeOf,
} from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

const count = key("count", { default: 0 });
const title = key<string>("title");
const store = ObservableMapK.empty();
const Query = struct("Query", { parent: nullable(Str), tags: Arr(Str) });
type Query = TypeOf<typeof Query>;

describe("a family", () => {
  const nameOf = keyFamily<number, string>("name");

  it("types its members and its entries", () => {
    expectTypeOf(nameOf(1)).toEqualTypeOf<Key<string>>();
    expectTypeOf(nameOf.entries(store)).toEqualTypeOf<[parameter: number, value: string][]>();
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    nameOf("1");
    // @ts-expect-error 'number' is not assignable to parameter of type 'string'
    store.set(nameOf(1), 1);
  });

  it("needs a hash for a parameter that is no primitive", () => {
    keyFamily<Query, string>("posts", { hash: summon(Hash(Query)) });
    store.getOrDefault(keyFamily<Query, string>("posts", { hash: summon(Hash(Query)), default: "" })(valueOf<Query>()));
    // @ts-expect-error Expected 2 arguments
    keyFamily<Query, string>("posts");
    // @ts-expect-error No overload matches
    keyFamily<Query | string, string>("posts", { default: "" });
  });

  it("is saved by two tokens, or by codecs", () => {
    const codec = { decoder: summon(Decoder(Int)), encoder: summon(Encoder(Int)) };
    expectTypeOf(savedFamily("draft", Int, Str)).toEqualTypeOf<SavedFamily<number, string>>();
    expectTypeOf(savedFamily("draft", codec, Str)(1)).toEqualTypeOf<SavedKey<string>>();
    expectTypeOf(store.getOrDefault(savedFamily("n", Str, codec, { default: 0 })(""))).toEqualTypeOf<number>();
    // @ts-expect-error No given Decoder<URL>
    savedFamily("page", typeToken("URL").of<URL>(), Str);
    // @ts-expect-error No overload matches
    savedFamily("draft", Int, Str, { default: 0 });
    // @ts-expect-error No overload matches
    savedFamily("draft", Int, { decoder: summon(Decoder(Str)), encoder: codec.encoder });
    // @ts-expect-error "~saved"
    mapKLoad({}, [nameOf]);
    // @ts-expect-error is not assignable
    persist(store, [count], { read: () => null, write() {} });
  });
});

describe("a computed value", () => {
  const both = computed("both", (get) => [get(count), get(title)] as const);

  it("has the type of what it reads, with defaults applied", () => {
    expectTypeOf(both).toEqualTypeOf<Computed<readonly [number, string | undefined]>>();
    expectTypeOf(select(store, count)).toEqualTypeOf<Selected<number>>();
    expectTypeOf(select(store, title).get()).toEqualTypeOf<string | undefined>();
    expectTypeOf(computed("first", (get) => get(both)[0]).read(MapK.empty())).toEqualTypeOf<number>();
  });

  it("cannot be set, undone, or read from a map of another value kind", () => {
    // @ts-expect-error 'Key<
    store.set(both, [1, ""]);
    // @ts-expect-error is not assignable
    undoHistory(store, [both]);
    // @ts-expect-error is not assignable to parameter of type 'LookupMapK
    both.read(MapK.empty<KeyK, ArrayK>());
  });
});

describe("modify", () => {
  it("compiles only where getOrDefault does", () => {
    store.modify(count, (n) => n + 1);
    // @ts-expect-error 'getDefault' is missing
    store.modify(title, (text) => text);
    // @ts-expect-error is not assignable
    MapK.empty<KeyK, ArrayK>().modify(count, (list) => list);
  });
});

describe("an async callback", () => {
  it("is refused by batch, edit and upgrade", () => {
    // @ts-expect-error This callback must not be async
    store.batch(async () => store.set(count, 1));
    // @ts-expect-error This callback must not be async
    MapK.empty().edit(async (draft) => draft.set(count, 1));
    // @ts-expect-error An upgrade must not be async
    savedKey("theme", Str, { version: 2, upgrade: async (json) => json });
    // @ts-expect-error An upgrade must not be async
    savedFamily("theme", Int, Str, { version: 2, upgrade: () => Promise.resolve("") });
  });

  it("is not suspected of a generic helper, or of unknown", () => {
    const atomically = <R>(change: () => R): R => store.batch(change);
    store.batch(() => valueOf<unknown>());
    savedKey("theme", Str, { version: 2, upgrade: valueOf<(json: Json) => unknown>() });
    savedKey("theme", Str, { version: 2, upgrade: (json) => JSON.parse(String(json)) });
  });
});

it("takes a HashMap's key type from its instance", () => {
  const cache = HashMap.from(summon(Hash(Query)), [[{ parent: null, tags: [] }, "everything"]]);
  expectTypeOf(cache).toEqualTypeOf<HashMap<Query, string>>();
});

it("makes a saved family for a token that generic code was given", () => {
  const byId = <T extends Term>(token: Having<typeof Decoder | typeof Encoder, T>) => savedFamily("item", Int, token);
  expectTypeOf(byId(Str)).toEqualTypeOf<SavedFamily<number, string>>();
});
