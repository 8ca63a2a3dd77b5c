import { Arr, ChainedMapK, Decoder, Encoder, Int, keptEntries, key, MapK, mapKClaim, mapKLoad } from "kindred-ts";
import { given, mapKSave, MutableMapK, ObservableMapK, savedKey, Str, struct, summon, summonEach } from "kindred-ts";
import { typeToken, WeakMapK } from "kindred-ts";
import type { AnySavedKey, ArrayK, DecodeError, DefaultSavedKey, Either, Having, IdentityMap, Json } from "kindred-ts";
import type { Key, KeyK, LoadedMap, SavedKey, Term } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

const count = savedKey("count", Int, { default: 0 });
const title = savedKey("title", Str);

describe("a saved key", () => {
  it("has the type of its token", () => {
    expectTypeOf(count).toEqualTypeOf<DefaultSavedKey<number>>();
    expectTypeOf(title).toEqualTypeOf<SavedKey<string>>();
    expectTypeOf(savedKey("tags", Arr(Str), { makeDefault: () => [] })).toEqualTypeOf<
      DefaultSavedKey<readonly string[]>
    >();
    savedKey("note", struct("Note", { text: Str }), {
      version: 2,
      upgrade(json, from) {
        expectTypeOf(json).toEqualTypeOf<Json>();
        expectTypeOf(from).toBeNumber();
        return { text: json };
      },
    });
  });

  it("or of its decoder and encoder", () => {
    const codec = summonEach({ decoder: Decoder(Int), encoder: Encoder(Int) });
    expectTypeOf(savedKey("n", codec)).toEqualTypeOf<SavedKey<number>>();
    expectTypeOf(savedKey("n", codec, { default: 1 })).toEqualTypeOf<DefaultSavedKey<number>>();
    // @ts-expect-error No overload matches this call
    savedKey("n", { decoder: summon(Decoder(Int)), encoder: summon(Encoder(Str)) });
    // @ts-expect-error No overload matches this call
    savedKey("n", { decoder: summon(Decoder(Int)) });
    // @ts-expect-error No overload matches this call
    savedKey("n", codec, { default: "1" });
  });

  it("needs both instances", () => {
    const ReadOnly = typeToken("ReadOnly")
      .of<URL>()
      .with((Self) => [given(Decoder(Self), valueOf<Decoder<URL>>())]);
    // @ts-expect-error No given Encoder<ReadOnly>
    savedKey("home", ReadOnly);
    // @ts-expect-error No given Decoder<Blob>, needed by Upload.file
    savedKey("upload", struct("Upload", { file: typeToken("Blob").of<Blob>() }));
  });

  it("refuses a default of another type, and a union of tokens", () => {
    // @ts-expect-error 'string' is not assignable to type 'number
    savedKey("count", Int, { default: "0" });
    // @ts-expect-error No overload matches this call
    savedKey("either", valueOf<typeof Int | typeof Str>());
  });

  it("can be made by a generic helper", () => {
    const setting = <T extends Term>(name: string, token: Having<typeof Decoder | typeof Encoder, T>) =>
      savedKey(`settings.${name}`, token);
    expectTypeOf(setting("port", Int)).toEqualTypeOf<SavedKey<number>>();
  });

  it("is a key in every map", () => {
    const plain: Key<number> = count;
    expectTypeOf(MapK.of([count, 1], [title, "a"]).getOrDefault(count)).toBeNumber();
    expectTypeOf(WeakMapK.empty().set(title, "a").get(title)).toEqualTypeOf<string | undefined>();
    ObservableMapK.empty().subscribe(count, ({ value }) => expectTypeOf(value).toEqualTypeOf<number | undefined>());
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    MutableMapK.empty().set(count, "1");
    // @ts-expect-error Property 'getDefault' is missing
    MapK.empty().getOrDefault(title);
    // @ts-expect-error is not assignable to parameter of type 'Key<
    for (const each of MapK.empty().keys()) if (each === count) MapK.empty().set(each, "1");
  });
});

describe("saving and loading", () => {
  it("take any map of bare values, and any input", () => {
    const keys: AnySavedKey[] = [count, title];
    expectTypeOf(mapKSave(ChainedMapK.of(ObservableMapK.empty()))).toEqualTypeOf<Json>();
    expectTypeOf(mapKLoad(valueOf<unknown>(), keys)).toEqualTypeOf<Either<DecodeError, LoadedMap>>();
    expectTypeOf(mapKClaim(MapK.empty(), [count]).map.getOrThrow(keptEntries)).toEqualTypeOf<
      IdentityMap<string, Json>
    >();
  });

  it("refuse a map of another value kind, and a key that is not saved", () => {
    // @ts-expect-error is not assignable to parameter of type 'ReadonlyMapK<KeyK, IdK>'
    mapKSave(MapK.empty<KeyK, ArrayK>());
    // @ts-expect-error 'Key<number>' … AnySavedKey
    mapKLoad({}, [key<number>("plain")]);
  });
});
