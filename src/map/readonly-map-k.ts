import type { IdK } from "../kind/combinators.js";
import type { Apply, Kind, Probe } from "../kind/kind.js";
import { packEntry, type Entry } from "../kind/linked.js";
import type { Wildcard } from "../kind/wildcard.js";
import { requireFunction, requireRecord, wrongArgument } from "../support/arguments.js";
import { omitField, writeField } from "../support/fields.js";
import type { KeyK } from "./key.js";
import type { SomeKey } from "./keyed.js";
import { fromStored, type Link, type Links } from "./link.js";
import { LookupMapK } from "./lookup-map-k.js";
import { printMap, toPairs } from "./print-map.js";
import { isList, rootOf } from "./table.js";
import { everyUnshared, type TrieNode } from "./trie.js";
import { INSPECT, type Inspection } from "../support/print.js";
import type { Compare, KeysFor, LinkedMap, ValueAt, ValuesFor, EntryCallback } from "./signatures.js";

/** The methods of every map that can be iterated, which is all but `WeakMapK`. Take it to accept any of them. */
export abstract class ReadonlyMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends LookupMapK<K, V> {
  /** The number of entries. */
  abstract get size(): number;

  /** @internal The entries, for a map that stores them in one table. */
  declare readonly table: Links<K, V> | undefined;

  /** @internal The entries in order. */
  abstract leaves(): readonly Link<K, V>[];

  /** @internal The table as it is now, which no later write changes. A chain has none. */
  share(): Links<K, V> | undefined {
    return this.table;
  }

  /** @internal The root of the map's trie, if it has one. A map from an older copy of the package lacks this method. */
  trieRoot(): TrieNode<Apply<K, Probe>, Apply<V, Probe>> | undefined {
    return rootOf(this.share());
  }

  /** @internal Iterates the entries as they are now. Taking only the first few does not walk a large map. */
  iterate<Item>(itemOf: (link: Link<K, V>) => Item): IterableIterator<Item> {
    const table = this.share() ?? this.leaves();
    return isList(table) ? table.map(itemOf).values() : table.iterate(itemOf);
  }

  /** Calls `visit` with each value and its key, in order. */
  forEach<R>(visit: EntryCallback<K, V, R>): void {
    requireFunction("visit", visit);
    const links = this.leaves();
    for (let index = 0; index < links.length; index++) visit<Probe>(links[index]!.value, links[index]!.key);
  }

  /** The keys in order. Their value types are unknown, so `get` and `delete` take them, and `set` does not. */
  keys(): IterableIterator<Wildcard<K>> {
    return this.iterate((link) => fromStored<K, unknown>(link.key));
  }

  /** The values in order. Each has the type `unknown`; `forEach` gives a value together with its key. */
  values(): IterableIterator<Wildcard<V>> {
    return this.iterate((link) => fromStored<V, unknown>(link.value));
  }

  /** The `[key, value]` pairs in order. To use a value at the type of its key, pass the pair to `openEntry`. */
  entries(): IterableIterator<Entry<K, V>> {
    return this.iterate(toEntry<K, V>);
  }

  /** Lets `for … of` and a spread walk the entries, in the map's order. */
  [Symbol.iterator](): IterableIterator<Entry<K, V>> {
    return this.entries();
  }

  /**
   * Folds the entries in order, starting from `initial`.
   *
   * @example
   * const map = MapK.of([key<number>("port"), 80], [key<string>("host"), "a"]);
   * map.reduce((text, value, key) => `${text}${key.label}=${String(value)};`, ""); // => 'port=80;host=a;'
   */
  reduce<B>(step: <A>(result: B, value: Apply<V, A>, key: Apply<K, A>) => B, initial: B): B {
    requireFunction("step", step);
    return this.leaves().reduce((result, link) => step<Probe>(result, link.value, link.key), initial);
  }

  /** The first entry that passes the test, or `undefined`. */
  find<R>(test: EntryCallback<K, V, R>): Entry<K, V> | undefined {
    requireFunction("test", test);
    const found = this.leaves().find((link) => test<Probe>(link.value, link.key));
    return found && toEntry<K, V>(found);
  }

  /** Whether any entry passes the test. */
  some<R>(test: EntryCallback<K, V, R>): boolean {
    return this.find(test) !== undefined;
  }

  /** Whether all entries pass the test. It is true of an empty map. */
  every<R>(test: EntryCallback<K, V, R>): boolean {
    requireFunction("test", test);
    return this.leaves().every((link) => test<Probe>(link.value, link.key));
  }

  /** Whether `other` holds each of these keys with an equal value, by `equals` or else by `Object.is`. */
  isSubmapOf<W extends Kind>(other: ReadonlyMapK<K, W>, equals: Compare<K, V, W> = Object.is): boolean {
    requireMap("other", other);
    requireFunction("equals", equals);
    const isHeld = ({ key, value }: Link<K, V>): boolean => {
      const match = other.lookUp(key);
      return match !== undefined && equals<Probe>(value, match.value, key);
    };
    // Only `Object.is` is sure to find a value equal to itself, which is what lets shared nodes be skipped.
    const root = equals === Object.is && this.trieRoot();
    return root ? everyUnshared(root, other.trieRoot?.(), isHeld) : this.leaves().every(isHeld);
  }

  /**
   * Whether both hold the same keys with equal values, in any order. With no `equals` function, two versions of
   * one map are compared only where they differ.
   */
  equals<W extends Kind>(other: ReadonlyMapK<K, W>, equals?: Compare<K, V, W>): boolean {
    return this.isSubmapOf(other, equals) && this.size === other.size;
  }

  /** A copy as a read-only native `Map`, which `MapK.from` accepts. For a mutable copy, use `new Map(map)`. */
  toMap(): LinkedMap<K, V> {
    // Cast boundary: the copy is made of entries, and its type allows no write.
    return new Map(this) as unknown as LinkedMap<K, V>;
  }

  /**
   * Reads a record of keys at once. A key that the map does not hold gives no field.
   *
   * @example
   * const port = key<number>("port");
   * MapK.of([port, 80]).toObject({ port, host: key<string>("host") }); // => { port: 80 }
   */
  toObject<Model>(keys: KeysFor<K, Model>): ValuesFor<V, Model>;
  toObject<Keys extends Record<keyof Keys, SomeKey<K>>>(
    keys: Keys,
  ): { -readonly [Name in keyof Keys]?: ValueAt<K, V, Keys[Name]> };
  toObject(keys: object): object {
    // Cast boundary: each field gets the value of the key of its name, which is what the overloads say.
    requireRecord("keys", keys);
    const values = {};
    for (const [name, key] of Object.entries(keys)) {
      const link = this.lookUp(key);
      if (link === undefined) omitField(values, name);
      else writeField(values, name, link.value);
    }
    return values;
  }

  /** The entries as text, such as `MapK(port -> 80)`. */
  override toString(): string {
    return printMap(this, this.leaves());
  }

  /** `[label, value]` pairs, for logs and test diffs. They cannot be read back: for that, use `mapKSave`. */
  toJSON(): [key: unknown, value: unknown][] {
    return toPairs(this.leaves());
  }

  /** @internal */
  override heldKeys(): Iterable<unknown> {
    return this.keys();
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string {
    return printMap(this, this.leaves(), inspection);
  }
}

function toEntry<K extends Kind, V extends Kind>(link: Link<K, V>): Entry<K, V> {
  return packEntry<K, V, Probe>(link.key, link.value);
}

/** Throws for what is no map. It looks for a method, not a class, so a map from another copy of this package passes. */
export function requireMap(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || !("leaves" in value)) throw wrongArgument(name, "a MapK", value);
}
