import {
  ChainedMapK,
  Context,
  HashMap,
  IdentityMap,
  key,
  MapK,
  middleware,
  MutableMapK,
  namedKey,
  Num,
  ObservableMapK,
  pipeline,
  WeakMapK,
} from "kindred-ts";
import { Str } from "kindred-ts";
import type { AnyKey, Hash, KeyedKind, Kind } from "kindred-ts";
import type { ArrayK, ConstK, Key, KeyK, LookupMapK, Middleware, ReadonlyMapK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

const port = key<number>("port");
const store = ObservableMapK.empty();

describe("the family", () => {
  it("has one read interface", () => {
    const walkable: ReadonlyMapK[] = [MapK.empty(), MutableMapK.empty(), store, ChainedMapK.of(store, MapK.empty())];
    const readable: LookupMapK[] = [...walkable, WeakMapK.empty()];
    const ordinary: ReadonlyMapK<ConstK<number>, ConstK<string>> = HashMap.from(Num.hash, [
      [valueOf<number>(), valueOf<string>()],
    ]);
    expectTypeOf(IdentityMap.from(new Map<Date, number>()).get(new Date())).toEqualTypeOf<number | undefined>();
  });

  it("refuses unsound keys, and values of another type", () => {
    // @ts-expect-error A key type must extend Keyed<A> or Key<A>
    MutableMapK.empty<ArrayK>();
    // @ts-expect-error A key type must extend Keyed<A> or Key<A>
    WeakMapK.empty<ArrayK>();
    // @ts-expect-error A key type must extend Keyed<A> or Key<A>
    ObservableMapK.empty<ArrayK>();
    // @ts-expect-error No overload matches this call
    MapK.from(IdentityMap.empty<Key<number>, string>());
    // @ts-expect-error 'string' is not assignable to parameter of type 'number'
    WeakMapK.empty().getOrInsert(port, "80");
    // @ts-expect-error 'string' is not assignable to type 'number'
    MutableMapK.empty().getOrInsertComputed(port, () => "80");
    // @ts-expect-error is not assignable to parameter of type 'ReadonlyMapK<KeyK, IdK>'
    ChainedMapK.of(store, MapK.empty<KeyK, ArrayK>());
    // @ts-expect-error 'Key<number>' is not assignable to parameter of type 'number'
    HashMap.empty<number, string>(Num.hash).has(port);
    // @ts-expect-error 'Key<number>' is not assignable to parameter of type 'number'
    ChainedMapK.of(HashMap.empty<number, string>(Num.hash)).has(port);
    // @ts-expect-error 'Key<number>' is not assignable to parameter of type 'number'
    ChainedMapK.of(HashMap.empty<number, string>(Num.hash)).layerOf(port);
    const holds = <K extends KeyedKind, V extends Kind>(map: MapK<K, V>, any: AnyKey) => map.has(any);
    holds(MapK.empty(), port);
  });

  it("takes a HashMap's key type from its instance, or else from its entries", () => {
    const sizes: Hash<"s" | "l"> = Str.hash;
    expectTypeOf(HashMap.from(sizes, [["s", 1]]).set("l", 2)).toEqualTypeOf<HashMap<"s" | "l", number>>();
    expectTypeOf(HashMap.from(Str.hash, [["s", 1]])).toEqualTypeOf<HashMap<string, number>>();
    // @ts-expect-error '"m"' is not assignable to type
    HashMap.from(sizes, [["m", 1]]);
  });

  it("types a change by its key", () => {
    store.subscribe(port, (change) => {
      expectTypeOf(change.value).toEqualTypeOf<number | undefined>();
      if (change.type === "update") expectTypeOf([change.value, change.previous]).toEqualTypeOf<number[]>();
    });
    store.subscribe((change) => {
      if (change.type !== "delete") store.set(change.key, change.value);
      // @ts-expect-error is not assignable to parameter of type
      store.subscribe((inner) => inner.type === "add" && store.set(change.key, inner.value));
    });
  });
});

describe("a context cannot claim a key", () => {
  const [a, b] = [namedKey("a").of<string>(), namedKey("b").of<string>()];
  const either = valueOf<boolean>() ? a : b;
  const both = Context.empty().set(a, "").set(b, "");

  it("through a union of keys, or an open list", () => {
    // @ts-expect-error No overload matches this call
    Context.empty().set(either, "");
    // @ts-expect-error is not assignable to parameter of type 'NamedKey<
    Context.empty().has(either);
    // @ts-expect-error Keys must be listed exactly
    both.pick(either);
    // @ts-expect-error Keys must be listed exactly
    both.pick(...[a].slice(1));
    expectTypeOf(both.omit(either)).toEqualTypeOf<Context>();
  });

  it("through a widened step", () => {
    const step = middleware({ needs: [a] }, (context) => context);
    // @ts-expect-error is not assignable to type 'Middleware<never, never, never
    const needsLess: Middleware<never, never, never> = step;
    // @ts-expect-error is not assignable to type 'Middleware<
    const addsMore: Middleware<typeof a, typeof b, never> = step;
    // @ts-expect-error Type 'number' is not assignable to type 'string'
    pipeline<never, string>().use(middleware({}, () => ({ answer: valueOf<number>() })));
  });

  it("and an inline handler sees all that the pipeline holds", () => {
    pipeline<typeof a, string>()
      .use(middleware({ adds: [b] }, () => both))
      .handle((context) => context.get(a) + context.get(b));
  });
});
