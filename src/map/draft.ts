import type { IdK } from "../kind/combinators.js";
import type { Kind } from "../kind/kind.js";
import { afterDeleting } from "./key-hooks.js";
import type { KeyK } from "./key.js";
import { idOf, type AnyKeyed, type SomeKey } from "./keyed.js";
import { findLink, toStored, type Link, type Links } from "./link.js";
import { Opaque } from "./opaque.js";
import { deleteFrom, leavesOf, setIn } from "./table.js";
import type { Owned } from "./trie.js";
import { WritableMapK, type Write } from "./writable-map-k.js";

/** The mutable map that `edit` passes to its callback. Writing to it leaves the original map as it was. */
export class Draft<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends WritableMapK<K, V> {
  declare readonly has: (key: AnyKeyed | SomeKey<K>) => boolean;
  /** @internal */
  declare table: Links<K, V>;
  /** @internal The nodes that this draft has copied, and so may change in place. */
  declare readonly owned: Opaque<Owned>;

  /** @internal */
  constructor(table: Links<K, V>) {
    super();
    this.table = table;
    this.owned = new Opaque([]);
  }

  get [Symbol.toStringTag](): string | undefined {
    return "Draft";
  }

  get size(): number {
    return this.table.length;
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: AnyKeyed | SomeKey<K>): boolean {
    const before = this.table;
    const isHeld = this.erase(key).table !== before;
    afterDeleting(this, key);
    return isHeld;
  }

  /** Removes every entry. */
  clear(): void {
    if (this.size > 0) this.table = [];
    this.owned.value = true;
  }

  /**
   * @internal The current table. The draft gives up its nodes, so that later writes copy them and leave this table
   * alone.
   */
  override share(): Links<K, V> {
    this.owned.value = [];
    return this.table;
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
    this.table = setIn(this.table, this.owned.value, toStored<K>(key), toStored<V>(value), idOf(key));
    return this;
  }

  /** @internal */
  erase(key: unknown): this {
    this.table = deleteFrom(this.table, this.owned.value, toStored<K>(key), idOf(key));
    return this;
  }

  /** @internal */
  writeAll(writes: readonly Write[]): this {
    for (const [key, value] of writes) this.write(key, value);
    return this;
  }
}
