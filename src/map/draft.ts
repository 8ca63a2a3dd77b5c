import type { IdK } from "../kind/combinators.js";
import type { Kind } from "../kind/kind.js";
import type { KeyK } from "./key.js";
import { idOf, type AnyKeyed, type SomeKey } from "./keyed.js";
import { findLink, forget, type Link, type Links } from "./link.js";
import { deleteFrom, leavesOf, setIn } from "./table.js";
import { WritableMapK, type Write } from "./writable-map-k.js";

/** A map that is changed in place. It starts as a view of another, and copies each node at most once. */
export class Draft<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends WritableMapK<K, V> {
  declare readonly has: (key: AnyKeyed | SomeKey<K>) => boolean;
  /** @internal */
  declare table: Links<K, V>;
  #shared: Links<K, V>;

  /** @internal */
  constructor(table: Links<K, V>) {
    super();
    this.table = this.#shared = table;
  }

  get [Symbol.toStringTag](): string {
    return "Draft";
  }

  get size(): number {
    return this.table.length;
  }

  /** Tells whether the key was there. */
  delete(key: AnyKeyed | SomeKey<K>): boolean {
    const before = this.table;
    this.table = deleteFrom(before, this.#shared, forget<K>(key), idOf(key));
    return this.table !== before;
  }

  clear(): void {
    if (this.size > 0) this.table = this.#shared = [];
  }

  /** @internal The present contents, which later writes leave alone. */
  share(): Links<K, V> {
    return (this.#shared = this.table);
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
    this.table = setIn(this.table, this.#shared, forget<K>(key), forget<V>(value), idOf(key));
    return this;
  }

  /** @internal */
  writeAll(writes: readonly Write[]): this {
    for (const [key, value] of writes) this.write(key, value);
    return this;
  }
}
