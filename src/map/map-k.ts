import type { IdK, ProductK } from "../kind/combinators.js";
import type { Apply, Kind, Probe } from "../kind/kind.js";
import type { Entry } from "../kind/linked.js";
import type { OnlySynchronous, Synchronous } from "../kind/synchronous.js";
import { requireFunction, requireSync, wrongArgument } from "../support/arguments.js";
import { Draft } from "./draft.js";
import { afterDeleting, afterKeeping, merged } from "./key-hooks.js";
import type { Key, KeyK } from "./key.js";
import { idOf, type AnyKeyed, type KeyedKind, type SomeKey, type UnsoundKeys } from "./keyed.js";
import { findLink, fromStored, toStored, type Link, type Links } from "./link.js";
import { requireMap, type ReadonlyMapK } from "./readonly-map-k.js";
import type { Combine, Maybe, InferredAfresh, Pairs, EntryCallback } from "./signatures.js";
import { deleteFrom, filterTable, leavesOf, setIn, tableOf } from "./table.js";
import { WritableMapK, type Write } from "./writable-map-k.js";

/** The constructor asks for this, so that `new MapK(pairs)` throws in JavaScript, which ignores `private`. */
const PERMIT = {};

/** The one empty map that `MapK.empty` returns. It has no entries, so it is valid at every pair of kinds. */
let empty: unknown;

/**
 * An immutable map in which a key `K<A>` holds a value `V<A>`. It iterates in insertion order, and a
 * write that changes nothing returns the same map.
 *
 * @example
 * const port = key<number>("port");
 * const host = key("host", { default: "localhost" });
 * MapK.of([port, 80]).set(host, "example.org"); // => MapK(port -> 80, host -> 'example.org')
 */
export class MapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends WritableMapK<K, V> {
  /** Whether the map holds the key, even with the value `undefined`. It takes a key of any class and any type. */
  declare readonly has: (key: AnyKeyed | SomeKey<K>) => boolean;
  declare readonly "~synchronous": OnlySynchronous;
  /** @internal An ordinary field, so that every test library's deep equality looks into it. */
  declare readonly table: Links<K, V>;

  /** Use `MapK.empty`, `MapK.of` or `MapK.from`. */
  private constructor(table: Links<K, V>, permit: typeof PERMIT) {
    super();
    if (permit !== PERMIT) throw new TypeError("Use MapK.empty, MapK.of or MapK.from, not new MapK");
    this.table = table;
  }

  // Cast boundary, in `empty`, `from` and `mapKeys`: the overloads check the kinds, which do not exist at run time.

  /** An empty map, of any key kind and any value kind. */
  static empty<K extends KeyedKind = KeyK, V extends Kind = IdK>(): MapK<K, V>;
  static empty<K extends Kind, V extends Kind = IdK>(this: UnsoundKeys): MapK<K, V>;
  static empty(): unknown {
    return (empty ??= new MapK([], PERMIT));
  }

  /** A map of `[key, value]` pairs, with keys made by `key`. For other kinds, use `MapK.empty<K, V>().setAll(…)`. */
  static of<Args extends readonly unknown[]>(...pairs: Pairs<KeyK, IdK, Args>): MapK {
    return MapK.empty().setAll<Args>(...pairs);
  }

  /** A map of the entries of another map, or of `[key, value]` pairs that all have one type, as a native `Map`'s do. */
  static from<K extends Kind, V extends Kind>(entries: MapK<K, V> | Draft<K, V>): MapK<K, V>;
  static from<K extends KeyedKind = KeyK, V extends Kind = IdK>(entries: Iterable<Entry<K, V>>): MapK<K, V>;
  static from<K extends Kind, V extends Kind = IdK>(this: UnsoundKeys, entries: Iterable<Entry<K, V>>): MapK<K, V>;
  static from<A>(entries: Iterable<readonly [Key<A>, NoInfer<A>]>): MapK;
  static from(entries: Iterable<Write>): unknown {
    // These ask whether the table can be shared, which only this copy of the package may do. A map from another copy
    // has other hashes, and is rightly copied entry by entry below.
    if (entries instanceof MapK) return entries;
    if (entries instanceof Draft) return new MapK(entries.share(), PERMIT);
    const map = MapK.empty();
    return map.writeAll(map.checked("entries", entries));
  }

  get [Symbol.toStringTag](): string {
    return "MapK";
  }

  get size(): number {
    return this.table.length;
  }

  /** The map without this key. */
  delete(key: AnyKeyed | SomeKey<K>): MapK<K, V> {
    return afterDeleting(this.erase(key), key);
  }

  /** An empty map of the same kinds. */
  clear(): MapK<K, V> {
    return this.size === 0 ? this : new MapK([], PERMIT);
  }

  /**
   * Makes many changes through a mutable draft, and gives the new map. That is faster than a chain of writes, since
   * each node is copied at most once. `change` must not be async.
   *
   * @example
   * const [a, b] = [key<number>("a"), key<string>("b")];
   * MapK.of([a, 1]).edit((draft) => draft.set(b, "x").delete(a)); // => MapK(b -> 'x')
   */
  edit<R>(this: Synchronous<R>, change: (draft: Draft<K, V>) => R): this;
  edit(change: (draft: Draft<K, V>) => unknown): this {
    requireFunction("change", change);
    const draft = new Draft<K, V>(this.table);
    requireSync("change", change(draft));
    return this.next(draft.share());
  }

  /**
   * Keeps the entries that pass, in their order.
   *
   * @example
   * MapK.of([key<number>("port"), 80], [key<string>("host"), "a"]).filter((_, key) => key.label !== "host").size; // => 1
   */
  filter<R>(test: EntryCallback<K, V, R>): MapK<K, V> {
    requireFunction("test", test);
    return afterKeeping(this.next(filterTable(this.table, (link) => test<Probe>(link.value, link.key))), this);
  }

  /** Splits the map in two: the entries that pass the test, and the rest. */
  partition<R>(test: EntryCallback<K, V, R>): [passed: MapK<K, V>, failed: MapK<K, V>] {
    requireFunction("test", test);
    const passed = this.next(filterTable(this.table, ({ key, value }) => test<Probe>(value, key)));
    return [passed, this.next(filterTable(this.table, ({ key }) => !passed.lookUp(key)))];
  }

  /**
   * Changes every value. The type argument is the new value kind; left out, the kind stays.
   *
   * @example
   * MapK.of([key<number>("port"), 80]).mapValues<ArrayK>((value) => [value]); // => MapK(port -> [ 80 ])
   */
  mapValues<W extends Kind = V>(f: <A>(value: Apply<V, A>, key: Apply<K, A>) => Apply<W, A>): MapK<K, W> {
    requireFunction("f", f);
    return this.filterMap<W>((value, key) => ({ tag: "some", value: f(value, key) }));
  }

  /** Changes every value, and drops those for which `f` gives `Option.none`. */
  filterMap<W extends Kind = V>(f: <A>(value: Apply<V, A>, key: Apply<K, A>) => Maybe<Apply<W, A>>): MapK<K, W> {
    requireFunction("f", f);
    const links: Link<K, W>[] = [];
    for (const link of this.leaves()) {
      const result = f<Probe>(link.value, link.key);
      if (result?.tag === "some") links.push(link.with(result.value));
      else if (result?.tag !== "none") throw wrongArgument("f", "a function that returns an Option", result);
    }
    return afterKeeping(new MapK<K, W>(tableOf(links), PERMIT), this);
  }

  /** Moves every value to another key of the same type. Where `f` gives one key for two entries, the later wins. */
  mapKeys<Fresh extends never>(
    f: InferredAfresh<<A>(value: Apply<V, A>, key: Apply<K, A>) => Apply<K, A>, Fresh>,
  ): MapK<K, V>;
  mapKeys<J extends KeyedKind>(f: <A>(value: Apply<V, A>, key: Apply<K, A>) => Apply<J, A>): MapK<J, V>;
  mapKeys<J extends Kind>(this: UnsoundKeys, f: <A>(value: Apply<V, A>, key: Apply<K, A>) => Apply<J, A>): MapK<J, V>;
  mapKeys(f: EntryCallback<K, V, unknown>): unknown {
    requireFunction("f", f);
    return MapK.empty().writeAll(this.leaves().map(({ key, value }) => [f<Probe>(value, key), value]));
  }

  /** Pairs the values under the keys that both maps hold. */
  zip<W extends Kind>(other: ReadonlyMapK<K, W>): MapK<K, ProductK<V, W>> {
    return this.zipWith<W, ProductK<V, W>>(other, (left, right) => [left, right]);
  }

  /** Combines the values under the keys that both maps hold, into values of the kind `Out`. */
  zipWith<W extends Kind, Out extends Kind = V>(
    other: ReadonlyMapK<K, W>,
    combine: Combine<K, V, W, Out>,
  ): MapK<K, Out> {
    requireMap("other", other);
    requireFunction("combine", combine);
    return this.filterMap<Out>(<A>(value: Apply<V, A>, key: Apply<K, A>) => {
      const match = other.lookUp(key);
      return match ? { tag: "some", value: combine<A>(value, fromStored<W, A>(match.value), key) } : { tag: "none" };
    });
  }

  /**
   * The entries of both maps, this one's first. Where both hold a key, the value is `combine`'s result, or `other`'s.
   */
  union<Fresh>(
    other: ReadonlyMapK<K, V>,
    combine: InferredAfresh<Combine<K, V, V, V>, Fresh> = (_, right) => right,
  ): MapK<K, V> {
    requireMap("other", other);
    requireFunction("combine", combine);
    return this.edit((draft) => {
      for (const { key, value } of other.leaves()) {
        const own = this.lookUp(key);
        const chosen = own && merged(key, merged(key, combine<Probe>(own.value, value, key), value), own.value);
        draft.write(key, own ? chosen : value);
      }
    });
  }

  /** The entries whose keys `other` holds too. Each value is `combine`'s result, or this map's. */
  intersection<W extends Kind>(other: ReadonlyMapK<K, W>, combine: Combine<K, V, W, V> = (left) => left): MapK<K, V> {
    const both = this.zipWith<W, V>(other, combine);
    return this.equals(both) ? this : both;
  }

  /**
   * The entries whose keys `other` lacks. A key that both hold is kept only if `combine` gives `Option.some(value)`.
   */
  difference<W extends Kind>(
    other: ReadonlyMapK<K, W>,
    combine: <A>(left: Apply<V, A>, right: Apply<W, A>, key: Apply<K, A>) => Maybe<Apply<V, A>> = () => ({
      tag: "none",
    }),
  ): MapK<K, V> {
    requireMap("other", other);
    requireFunction("combine", combine);
    const rest = this.filterMap<V>(<A>(value: Apply<V, A>, key: Apply<K, A>) =>
      other.has(key) ? combine<A>(value, other.getOrThrow<A>(key), key) : { tag: "some", value },
    );
    return this.equals(rest) ? this : rest;
  }

  /** @internal */
  lookUp(key: unknown): Link<K, V> | undefined {
    return findLink<K, V>(this.table, key);
  }

  /** @internal */
  leaves(): readonly Link<K, V>[] {
    return leavesOf(this.table);
  }

  /** @internal */
  write(key: unknown, value: unknown): this {
    return this.next(setIn(this.table, false, toStored<K>(key), toStored<V>(value), idOf(key)));
  }

  /** @internal */
  erase(key: unknown): this {
    return this.next(deleteFrom(this.table, false, toStored<K>(key), idOf(key)));
  }

  /** @internal */
  writeAll(writes: readonly Write[]): this {
    return this.edit((draft) => draft.writeAll(writes));
  }

  /** @internal */
  next(table: Links<K, V>): this {
    // Cast boundary: the constructor is private, so `this` is never a subclass.
    return table === this.table ? this : (new MapK<K, V>(table, PERMIT) as this);
  }
}
