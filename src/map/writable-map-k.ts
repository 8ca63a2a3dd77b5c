import type { IdK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Entry } from "../kind/linked.js";
import { requireFunction, requireIterable, requirePair, requireRecord } from "../support/arguments.js";
import { readField } from "../support/fields.js";
import type { KeyK } from "./key.js";
import { fromStored } from "./link.js";
import type { HasDefault } from "./lookup-map-k.js";
import { ReadonlyMapK } from "./readonly-map-k.js";
import type { KeysFor, NoDictionary, Pairs, ValuesFor } from "./signatures.js";

/** A key and its value, which a signature has already checked against each other. */
export type Write = readonly [key: unknown, value: unknown];

/** The write methods that maps share. An immutable map returns a new map; a mutable one returns itself. */
export abstract class WritableMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends ReadonlyMapK<
  K,
  V
> {
  /** @internal */
  abstract write(key: unknown, value: unknown): this;

  /** @internal Pass it writes that went through `checked`, so that a mutable map cannot fail halfway. */
  abstract writeAll(writes: readonly Write[]): this;

  /** Stores a value, which must be of the key's type. A key that is already there keeps its place in the order. */
  set<A>(key: Apply<K, A>, value: NoInfer<Apply<V, A>>): this {
    return this.write(key, value);
  }

  /** Sets several `[key, value]` pairs. Each value is checked against its own key, so their types may differ. */
  setAll<Args extends readonly unknown[]>(...pairs: Pairs<K, V, Args>): this {
    return this.writeAll(this.checked("pairs", pairs));
  }

  /** Sets the entries of another map, or `[key, value]` pairs that all have one type, as a native `Map`'s do. */
  setEntries(entries: Iterable<Entry<K, V>>): this;
  setEntries<A>(entries: Iterable<readonly [Apply<K, A>, NoInfer<Apply<V, A>>]>): this;
  // Cast boundary, by overload: each signature gives a key and its value one type.
  setEntries(entries: Iterable<Write>): this {
    return this.writeAll(this.checked("entries", entries));
  }

  /**
   * For each name in `keys`, stores the field of `values` with that name under that key. A field that is `undefined`
   * counts as left out, because an optional field of any type may hold that.
   *
   * @example
   * const keys = { port: key<number>("port"), host: key<string>("host") };
   * MapK.empty().setObject(keys, { port: 80 }); // => MapK(port -> 80)
   */
  setObject<Model, Given extends ValuesFor<V, Model>>(
    keys: KeysFor<K, Model>,
    values: NoDictionary<Given, NoInfer<Model>, V>,
  ): this;
  setObject(keys: object, values: object): this {
    // Cast boundary: the overload checks each field against the key of its name.
    requireRecord("keys", keys);
    requireRecord("values", values);
    const writes = Object.entries(keys).map(([name, key]): Write => [key, readField(values, name)]);
    return this.writeAll(this.checked("keys", writes).filter(([, value]) => value !== undefined));
  }

  /** Changes the value under a key, if there is one. To start from the key's default, use `modify`. */
  update<A>(key: Apply<K, A>, change: NoInfer<(value: Apply<V, A>) => Apply<V, A>>): this {
    requireFunction("change", change);
    const link = this.lookUp(key);
    return link === undefined ? this : this.write(key, change(fromStored<V, A>(link.value)));
  }

  /**
   * Changes the value under a key, or the key's default where there is none, and stores the result.
   *
   * @example
   * const hits = key("hits", { default: 0 });
   * MapK.empty().modify(hits, (count) => count + 1); // => MapK(hits -> 1)
   */
  modify<A>(
    key: Apply<K, A> & NoInfer<HasDefault<Apply<V, A>>>,
    change: NoInfer<(value: Apply<V, A>) => Apply<V, A>>,
  ): this {
    requireFunction("change", change);
    return this.write(key, change(this.getOrDefault<A>(key)));
  }

  /**
   * Inserts or updates. `present` tells an absent key from one that holds `undefined`.
   *
   * @example
   * const hits = key<number>("hits");
   * MapK.empty().upsert(hits, (count = 0) => count + 1); // => MapK(hits -> 1)
   */
  upsert<A>(
    key: Apply<K, A>,
    change: NoInfer<(value: Apply<V, A> | undefined, present: boolean) => Apply<V, A>>,
  ): this {
    requireFunction("change", change);
    const link = this.lookUp(key);
    return this.write(key, change(link && fromStored<V, A>(link.value), link !== undefined));
  }

  /** @internal Looks up each key, which throws for a wrong one before anything is written. */
  checked(name: string, writes: Iterable<Write>): Write[] {
    requireIterable(name, writes);
    return Array.from(writes, (write, index) => {
      requirePair(`${name}[${index}]`, write);
      this.lookUp(write[0]);
      return write;
    });
  }
}
