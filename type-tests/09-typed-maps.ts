/*
A host keeps state for plugins that it has never heard of. Each plugin's state has a type of its own, so no interface
can list the fields. This chapter puts kinds, variance, existentials and evidence to work on one map, `MapK`, in which
each key fixes the type of its value.
*/
import { key, Keyed, MapK, mapKDiff, mapKInvert, mapKPatch, openChange, openEntry, Option, sameKey } from "kindred-ts";
import { computed, keyFamily } from "kindred-ts";
import type { AnyKey, ArrayK, IdK, Key, KeyK, Kind, OptionK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("A native `Map` has one type for all its values", () => {
  it("A map of `unknown` forgets what was put in", () => {
    const state = new Map<string, unknown>([["port", 80]]);
    // @ts-expect-error Type 'unknown' is not assignable to type 'number'
    const port: number = state.get("port");
  });

  it("A type argument on `get` is a cast in disguise", () => {
    /*
    Many libraries offer this signature. Nothing ties the type to the name, so both reads compile.
    */
    const get = valueOf<<A>(name: string) => A>();
    get<number>("port").toFixed();
    get<string>("port").toUpperCase();
  });
});

/*
So put the type in the key, once. `key` makes an object with a phantom field of that type. The label is only for
people: two keys with one label are two keys, so plugins cannot collide. A `MapK` is immutable, and `set` gives a new
one.
*/
const port = key<number>("port");
const host = key("host", { default: "localhost" });
const config = MapK.of([port, 80], [host, "example.org"]);

describe("A key fixes the type of its value", () => {
  it("A read has the key's type", () => {
    expectTypeOf(config.get(port)).toEqualTypeOf<number | undefined>();
    expectTypeOf(config.getOrThrow(port)).toEqualTypeOf<number>();
  });

  it("A write of any other type is refused", () => {
    /*
    In outline, the signature is `set<A>(key: Key<A>, value: NoInfer<A>)`. The key alone decides `A`.
    */
    config.set(port, 443);
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    config.set(port, "80");
    // @ts-expect-error 'undefined' is not assignable to type 'number'
    config.set(port, valueOf<number | undefined>());
  });

  it("Only a key with a default can be read with `getOrDefault`", () => {
    expectTypeOf(config.getOrDefault(host)).toEqualTypeOf<string>();
    // @ts-expect-error Property 'getDefault' is missing
    config.getOrDefault(port);
  });
});

describe("A key is invariant, so it has one type for life", () => {
  it("A key cannot be widened", () => {
    /*
    A key both reads and writes, like the `Cell` of [chapter 3](03-variance.ts). If `port` could pass for a
    `Key<number | string>`, someone could store a string under it.
    */
    // @ts-expect-error Type 'Key<number>' is not assignable to type 'Key<string | number>'
    const wider: Key<number | string> = port;
  });

  it("`AnyKey` lists keys of different types, and cannot be made precise again", () => {
    const required: AnyKey[] = [port, host];
    required.every((listed) => config.has(listed));
    // @ts-expect-error 'AnyKey' is not assignable to type 'Key<string>'
    const forged: Key<string> = valueOf<AnyKey>();
  });

  it("A union of keys can be read through, and never written through", () => {
    const either = valueOf<Key<number> | Key<string>>();
    expectTypeOf(config.get(either)).toEqualTypeOf<number | string | undefined>();
    // @ts-expect-error is not assignable to parameter of type 'Key<
    config.set(either, 1);
  });
});

describe("Each entry has a hidden type, which links its key to its value", () => {
  it("A callback can put a value back under its own key, and under no other", () => {
    /*
    An entry is an existential, and a callback is the rank-2 function of [chapter 6](06-existentials.ts). It gets a
    value of some type `A`, and a `Key<A>`.
    */
    config.forEach((value, own) => {
      config.set(own, value);
      // @ts-expect-error 'A' is not assignable to parameter of type 'number'
      config.set(port, value);
    });
  });

  it("Destructuring an entry loses the link, and `openEntry` keeps it", () => {
    for (const entry of config) {
      const [own, value] = entry;
      expectTypeOf(value).toBeUnknown();
      // @ts-expect-error is not assignable to parameter of type 'Key<
      config.set(own, value);

      openEntry(entry, (linkedValue, linkedKey) => config.set(linkedKey, linkedValue));
    }
  });

  it("Comparing two keys gives evidence of the hidden type", () => {
    /*
    A key has one type. So if two keys are the same object, their types are the same, and `sameKey` returns the `Is` of
    [chapter 7](07-evidence.ts). Otherwise it returns `undefined`.
    */
    config.forEach((value, own) => {
      const isPort = sameKey(own, port);
      if (isPort) expectTypeOf(isPort.coerce(value)).toEqualTypeOf<number>();
    });
  });
});

describe("A diff is a list of changes, and each has a hidden type too", () => {
  /*
  To undo a step, a host must know what its plugins changed. `mapKDiff` compares two maps. Each change has a `type`,
  which is `"add"`, `"update"` or `"delete"`, a `key`, and that key's `previous` and new `value`.
  */
  const edited = config.set(port, 443).delete(host);
  const changes = mapKDiff(config, edited);

  it("`mapKInvert` and `mapKPatch` undo changes whose types the host does not know", () => {
    expectTypeOf(mapKPatch(edited, mapKInvert(changes))).toEqualTypeOf<MapK>();
  });

  it("`openChange` gives a change's key and values at one type", () => {
    for (const change of changes) {
      openChange(change, (own) => (own.type === "update" ? edited.set(own.key, own.previous) : edited));
    }
  });

  it("A change whose value does not fit its key is refused", () => {
    // @ts-expect-error is not assignable to type
    mapKPatch(config, [{ type: "update", key: port, previous: 80, value: "443" }]);
  });
});

describe("A family has one key for each parameter", () => {
  it("A function that calls `key` makes a new key each time", () => {
    /*
    An editor keeps a draft for each document, so the keys cannot be declared ahead. This compiles, and the read finds
    nothing: two keys with one label are two keys.
    */
    const draftOf = (id: number) => key<string>(`draft ${id}`);
    config.set(draftOf(7), "Dear Ada").get(draftOf(7));
  });

  /*
  `keyFamily` takes the type of the parameter and that of the value. Equal parameters give the same key. Like `key`, it
  may take a `default`.
  */
  const draftOf = keyFamily<number, string>("draft");
  const state = config.set(draftOf(7), "Dear Ada");

  it("A member is an ordinary key, and the parameter has a type too", () => {
    expectTypeOf(state.get(draftOf(7))).toEqualTypeOf<string | undefined>();
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    draftOf("7");
  });

  it("`entries` finds a family's members in a map, with no hidden type", () => {
    for (const [id, draft] of draftOf.entries(state)) {
      expectTypeOf(id).toEqualTypeOf<number>();
      expectTypeOf(draft).toEqualTypeOf<string>();
    }
  });
});

describe("A computed value is read from other keys, so it cannot go stale", () => {
  it("A stored copy must be kept in step by hand", () => {
    /*
    This compiles, and leaves the address with the old port.
    */
    const address = key<string>("address");
    config.set(address, "example.org:80").set(port, 443);
  });

  /*
  `computed` takes a label, and a function that reads through `get`. It notes what was read, and runs again only when
  one of those has changed. [App state](../docs/state.md) shows how a screen subscribes to one.
  */
  const address = computed("address", (get) => `${get(host)}:${get(port) ?? 80}`);

  it("Its type is inferred, and `read` takes any map", () => {
    expectTypeOf(address.read(config.set(port, 443))).toEqualTypeOf<string>();
  });

  it("`get` takes a key, a family or another computed value", () => {
    /*
    It applies a key's default, and for a family it gives the entries.
    */
    const hitsOf = keyFamily<string, number>("hits");
    computed("report", (get) => {
      expectTypeOf(get(host)).toEqualTypeOf<string>();
      expectTypeOf(get(port)).toEqualTypeOf<number | undefined>();
      return get(hitsOf).map(([path, hits]) => `${get(address)}${path}: ${hits.toFixed()}`);
    });
  });

  it("A computed value cannot be set", () => {
    // @ts-expect-error 'Computed<string>' is … 'Key<
    config.set(address, "example.com:80");
  });
});

describe("The keys and the values each have a kind", () => {
  it("The value kind wraps every value", () => {
    /*
    In a `MapK<K, V>`, a key of type `K<A>` holds a value of type `V<A>`. So far `K` was `KeyK` and `V` was `IdK`. With
    `ArrayK` for `V`, each key holds a history of its values.
    */
    expectTypeOf(config).toEqualTypeOf<MapK<KeyK, IdK>>();

    const history = config.mapValues<ArrayK>((value) => [value]);
    expectTypeOf(history.getOrThrow(port)).toEqualTypeOf<readonly number[]>();
    /*
    > **In Scala** this is `MapK[K[_], V[_]]`, with `def get[A](key: K[A]): Option[V[A]]`.
    */
  });

  it("A key can be a class of yours, with fields of its own", () => {
    /*
    Extend `Keyed<A>`, which adds the invariant phantom. Each field of this form knows how to parse its own text, so one
    callback fills them all.
    */
    class Field<A> extends Keyed<A> {
      constructor(readonly parse: (text: string) => A) {
        super();
      }
    }
    interface FieldK extends Kind {
      readonly type: Field<this["arg"]>;
    }
    const age = new Field(Number);
    const blank = MapK.empty<FieldK, OptionK>().set(age, Option.none);

    const filled = blank.mapValues((_, field) => Option.some(field.parse("36")));
    expectTypeOf(filled.getOrThrow(age)).toEqualTypeOf<Option<number>>();
    // @ts-expect-error 'number' is not assignable to parameter of type 'Option<number>'
    blank.set(age, 36);
  });

  it("A kind whose values could have two types is refused for keys", () => {
    /*
    One empty array is a `number[]` and a `string[]` at once. As a key, it could be written at one type and read at the
    other. Strings and symbols are not keys for the same reason.
    */
    // @ts-expect-error A key type must extend Keyed<A> or Key<A>
    MapK.empty<ArrayK, IdK>();
  });
});
