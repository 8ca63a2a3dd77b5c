import { deleteFrom, filterTable, findIn, leavesOf, setIn, tableOf, type Table } from "./table.js";
import type { TrieLeaf } from "./trie-leaf.js";
import type { ConstK } from "../kind/combinators.js";
import { Opaque } from "./opaque.js";
import type { Owned } from "./trie.js";
import { WritableMapK } from "./writable-map-k.js";
import { requireFunction } from "../support/arguments.js";

/** What a `HashMap` needs of its keys. A `Hash` instance is one. */
export interface Hashing<in Key> {
  readonly equals: (a: Key, b: Key) => boolean;
  readonly hash: (key: Key) => number;
}

/**
 * An ordinary immutable map, whose keys are equal when a `Hash` instance says so. It iterates in insertion
 * order. It has `MapK`'s methods for reading and writing, with one key type and one value type.
 *
 * @example
 * HashMap.empty<readonly number[], string>(Arr.hash(Num.hash)).set([1, 2], "a").get([1, 2]); // => 'a'
 */
export class HashMap<in out Key, in out Value> extends WritableMapK<ConstK<Key>, ConstK<Value>> {
  /** @internal */
  declare readonly table: Table<Key, Value>;
  /** @internal */
  declare readonly rules: Opaque<KeyRules<Key>>;

  private constructor(rules: Opaque<KeyRules<Key>>, table: Table<Key, Value>) {
    super();
    this.table = table;
    this.rules = rules;
  }

  /** An empty map, whose keys are compared by `hash`. */
  static empty<Key, Value>(hash: Hashing<Key>): HashMap<Key, Value> {
    requireFunction("hash.hash", hash?.hash);
    requireFunction("hash.equals", hash.equals);
    return HashMap.named("HashMap", hash);
  }

  /** A map of `[key, value]` pairs. Where two keys are equal, it keeps the first key and the last value. */
  static from<Key, Value>(hash: Hashing<Key>, entries: Iterable<readonly [NoInfer<Key>, Value]>): HashMap<Key, Value> {
    return HashMap.empty<Key, Value>(hash).setEntries(entries);
  }

  /** @internal */
  static named<Key, Value>(name: string, hashing: Hashing<Key>): HashMap<Key, Value> {
    return new HashMap(new Opaque({ name, hashing }), []);
  }

  get [Symbol.toStringTag](): string {
    return this.rules.value.name;
  }

  get size(): number {
    return this.table.length;
  }

  /** The map without this key. */
  delete(key: Key): HashMap<Key, Value> {
    const { hashing } = this.rules.value;
    return this.next(deleteFrom(this.table, false, key, hashing.hash(key) | 0, hashing));
  }

  /** An empty map with the same `Hash` instance. */
  clear(): HashMap<Key, Value> {
    return this.size === 0 ? this : this.next([]);
  }

  /** Keeps the entries that pass the test, in their order. */
  filter(test: (value: Value, key: Key) => unknown): HashMap<Key, Value> {
    requireFunction("test", test);
    return this.next(filterTable(this.table, ({ value, key }) => test(value, key)));
  }

  /** Changes every value, and keeps the keys and their order. */
  mapValues<B>(f: (value: Value, key: Key) => B): HashMap<Key, B> {
    requireFunction("f", f);
    return new HashMap(this.rules, tableOf(this.leaves().map((leaf) => leaf.with(f(leaf.value, leaf.key)))));
  }

  /** @internal */
  lookUp(key: Key): TrieLeaf<Key, Value> | undefined {
    const { hashing } = this.rules.value;
    return findIn(this.table, key, hashing.hash(key) | 0, hashing);
  }

  /** @internal */
  leaves(): readonly TrieLeaf<Key, Value>[] {
    return leavesOf(this.table);
  }

  /** @internal */
  write(key: Key, value: Value): this {
    const { hashing } = this.rules.value;
    return this.next(setIn(this.table, false, key, value, hashing.hash(key) | 0, hashing));
  }

  /** @internal */
  writeAll(writes: readonly (readonly [Key, Value])[]): this {
    const { hashing } = this.rules.value;
    const owned: Owned = [];
    return this.next(
      writes.reduce(
        (table, [key, value]) => setIn(table, owned, key, value, hashing.hash(key) | 0, hashing),
        this.table,
      ),
    );
  }

  /** @internal */
  next(table: Table<Key, Value>): this {
    // Cast boundary: the constructor is private, so `this` is never a subclass.
    return table === this.table ? this : (new HashMap(this.rules, table) as this);
  }
}

/** What all versions of one map share: the name that it prints under, and how it compares keys. */
interface KeyRules<Key> {
  readonly name: string;
  readonly hashing: Hashing<Key>;
}
