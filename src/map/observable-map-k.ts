import { type Link, type Links } from "./link.js";
import type { IdK } from "../kind/combinators.js";
import type { Apply, Kind, Probe } from "../kind/kind.js";
import type { OnlySynchronous, Synchronous } from "../kind/synchronous.js";
import { requireFunction, requireRecord, requireSync } from "../support/arguments.js";
import { changeBetween, type Change } from "./change.js";
import { mapKDiff } from "./diff.js";
import { afterDeleting } from "./key-hooks.js";
import { type KeyK } from "./key.js";
import { requireKey, type AnyKeyed, type KeyedKind, type SomeKey, type UnsoundKeys } from "./keyed.js";
import { MapK } from "./map-k.js";
import { Notifier } from "./notifier.js";
import { requireMap } from "./readonly-map-k.js";
import { WritableMapK, type Write } from "./writable-map-k.js";

const EVERY_KEY = "every key";
const EVERY_BATCH = "every batch";

/** The options of `batch`. */
export interface BatchOptions {
  /** Any value that tells `subscribeBatch` listeners where the writes came from. In nested batches the outermost wins. */
  readonly origin?: unknown;
  /** Called if these writes are taken back, because this batch or one around it throws. */
  readonly onRollback?: (() => unknown) | undefined;
}

/** Stands for one write or batch, together with all that listeners write because of it. */
export interface WriteCause {
  /** The `origin` of the batch that began it. */
  readonly origin: unknown;
}

interface OpenBatch<K extends Kind, V extends Kind> {
  readonly before: MapK<K, V>;
  /** The keys that may have changed. */
  readonly touched: Set<unknown>;
  readonly write: { origin: unknown };
  /** The `onRollback` of each batch inside it so far, in order. */
  readonly rollbacks: (() => unknown)[];
}

/**
 * A mutable map that tells its listeners of each change.
 *
 * @example
 * const port = key<number>("port");
 * const store = ObservableMapK.empty();
 * const seen: unknown[] = [];
 * store.subscribe(port, (change) => seen.push(change.value));
 * store.set(port, 80).set(port, 80).delete(port);
 * seen; // => [ 80, undefined ]
 */
export class ObservableMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends WritableMapK<K, V> {
  declare readonly has: (key: AnyKeyed | SomeKey<K>) => boolean;
  declare readonly "~synchronous": OnlySynchronous;
  /** @internal An ordinary field, so that every test library's deep equality looks into it. */
  declare current: MapK<K, V>;
  /** @internal */
  readonly notifier: Notifier = new Notifier();
  /** @internal The outermost batch that is open, if one is. */
  open: OpenBatch<K, V> | undefined = undefined;
  /** @internal What `cause` gives. */
  firstWrite: WriteCause | undefined = undefined;

  private constructor(initial: MapK<K, V>) {
    super();
    this.current = initial;
  }

  // Cast boundary: the overloads check the kinds, and an empty map is valid at any.
  /** A new, empty observable map, of any key kind and any value kind. */
  static empty<K extends KeyedKind = KeyK, V extends Kind = IdK>(): ObservableMapK<K, V>;
  static empty<K extends Kind, V extends Kind = IdK>(this: UnsoundKeys): ObservableMapK<K, V>;
  static empty(): unknown {
    return new ObservableMapK(MapK.empty());
  }

  /** An observable map that starts with the entries of `initial`. Writes do not reach `initial`. */
  static from<K extends Kind, V extends Kind>(initial: MapK<K, V>): ObservableMapK<K, V> {
    return new ObservableMapK(MapK.from(initial));
  }

  get [Symbol.toStringTag](): string | undefined {
    return "ObservableMapK";
  }

  get size(): number {
    return this.current.size;
  }

  /** The current entries as an immutable map. It is the same object until something changes. */
  snapshot(): MapK<K, V> {
    return this.current;
  }

  /** As `snapshot`, but inside a batch it leaves out that batch's writes, which may yet be rolled back. */
  settled(): MapK<K, V> {
    return this.open?.before ?? this.current;
  }

  /** In a batch or a listener, an object that is the same for the first write and for all that it causes. */
  get cause(): WriteCause | undefined {
    return this.firstWrite;
  }

  /** Calls `listener` after each change to one key, or, with no key, to any. Returns a function that unsubscribes. */
  subscribe<A>(key: Apply<K, A>, listener: NoInfer<(change: Change<A, K, V>) => unknown>): () => void;
  subscribe<R>(listener: <A>(change: Change<A, K, V>) => R): () => void;
  // Cast boundary, by overload: `announce` queues a change only under its own key and under `EVERY_KEY`.
  subscribe(...args: unknown[]): () => void {
    if (args.length < 2) return this.notifier.subscribe(EVERY_KEY, args[0]);
    requireKey("key", args[0]);
    return this.notifier.subscribe(args[0], args[1]);
  }

  /** Calls `listener` once for each write or batch that changes anything. Returns a function that unsubscribes. */
  subscribeBatch(listener: (after: MapK<K, V>, before: MapK<K, V>, origin: unknown) => unknown): () => void {
    requireFunction("listener", listener);
    return this.notifier.subscribe(EVERY_BATCH, (event: Parameters<typeof listener>) => listener(...event));
  }

  /**
   * Makes many writes as one. Listeners hear nothing until it ends, and then only each key's net change.
   * If `change` throws, the map is as it was. It must not be async.
   */
  batch<R>(this: Synchronous<R>, change: () => R, options?: BatchOptions): R;
  batch<R>(change: () => R, options: BatchOptions = {}): R {
    requireFunction("change", change);
    requireRecord("options", options);
    const { origin, onRollback } = options;
    if (onRollback !== undefined) requireFunction("onRollback", onRollback);
    const [outer, outerCause, before] = [this.open, this.firstWrite, this.current];
    const open = (this.open ??= { before, touched: new Set(), write: { origin }, rollbacks: [] });
    const [outerOrigin, rollbacksBefore] = [open.write.origin, open.rollbacks.length];
    this.firstWrite ??= open.write;
    open.write.origin ??= origin;
    if (onRollback) open.rollbacks.push(onRollback);
    try {
      let result: R;
      try {
        requireSync("change", (result = change()));
        if (outer === undefined) this.announce(open);
      } catch (error) {
        [this.current, open.write.origin] = [before, outerOrigin];
        for (const rollBack of open.rollbacks.splice(rollbacksBefore).reverse()) rollBack();
        throw error;
      } finally {
        this.open = outer;
      }
      if (outer === undefined) this.notifier.deliver();
      return result;
    } finally {
      this.firstWrite = outerCause;
    }
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: AnyKeyed | SomeKey<K>): boolean {
    const held = this.has(key);
    this.batch(() => void afterDeleting(this.erase(key), key));
    return held;
  }

  /** Removes every entry, as one batch. */
  clear(): void {
    this.replace(this.current.clear());
  }

  /** Replaces all entries with those of another map, such as an earlier snapshot, as one batch. */
  replace(entries: MapK<K, V>): this {
    requireMap("entries", entries);
    const next = MapK.from(entries);
    return this.commit(
      next,
      mapKDiff(this.current, next).map(({ key }) => key),
    );
  }

  /** @internal */
  override share(): Links<K, V> {
    return this.current.table;
  }

  /** @internal */
  lookUp(key: unknown): Link<K, V> | undefined {
    return this.current.lookUp(key);
  }

  /** @internal */
  leaves(): readonly Link<K, V>[] {
    return this.current.leaves();
  }

  /** @internal */
  write(key: unknown, value: unknown): this {
    return this.commit(this.current.write(key, value), [key]);
  }

  /** @internal */
  erase(key: unknown): this {
    return this.commit(this.current.erase(key), [key]);
  }

  /** @internal */
  writeAll(writes: readonly Write[]): this {
    return this.commit(
      this.current.writeAll(writes),
      writes.map(([key]) => key),
    );
  }

  /** @internal Every write goes through here, with the keys that it may have changed. */
  commit(next: MapK<K, V>, keys: readonly unknown[]): this {
    this.batch(() => {
      this.current = next;
      for (const key of keys) this.open!.touched.add(key);
    });
    return this;
  }

  /** @internal Queues for the listeners how each touched key differs from `before`. */
  announce({ before, touched, write }: OpenBatch<K, V>): void {
    const changes: Change<Probe, K, V>[] = [];
    for (const key of touched) {
      const old = before.lookUp(key);
      const change = changeBetween<K, V>(old, this.lookUp(key));
      if (change) changes.push(Object.freeze(Object.assign(change, { undo: undoOf(this, key, old) })));
    }
    // Writes that cancel out are no change, so the snapshot must be the old one.
    if (changes.length === 0) return void (this.current = before);
    const loop = this.notifier.loopError(changes[0]!.key);
    if (loop !== undefined) throw loop;
    for (const change of changes) {
      this.notifier.enqueue(change.key, change);
      this.notifier.enqueue(EVERY_KEY, change);
    }
    this.notifier.enqueue(EVERY_BATCH, [this.current, before, write.origin]);
  }
}

/**
 * Makes a change's `undo`. It is outside `announce`, because a closure made there would keep the whole earlier version
 * of the map alive.
 */
function undoOf<K extends Kind, V extends Kind>(
  map: ObservableMapK<K, V>,
  key: unknown,
  old: Link<K, V> | undefined,
): () => void {
  return () => void (old ? map.write(key, old.value) : map.erase(key));
}
