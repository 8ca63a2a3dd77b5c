// Keeps some keys of a store and the text in a storage in step. It does no input or output: `persist` brings the text.
import { DecodeError } from "../codec/decode-error.js";
import type { Json } from "../codec/write.js";
import { mapKDiff } from "../map/diff.js";
import type { AnyKey, Key } from "../map/key.js";
import type { MapK } from "../map/map-k.js";
import type { ObservableMapK } from "../map/observable-map-k.js";
import { FROM_STORAGE } from "../state/key-list.js";
import { wrongArgument } from "../support/arguments.js";
import { loadEntry, overwriteError, saveEntry, versionError } from "./entry.js";
import { readMap, writeMap } from "./format.js";
import type { FindKey } from "./key-names.js";
import type { SaveProblem } from "./save.js";
import { storageOf } from "./saved-key.js";

export type Entries = ReadonlyMap<string, Json>;

/** A stored entry that this store has loaded or written, with its JSON as text. */
interface Known {
  readonly name: string;
  readonly text: string;
}

/** What a save would do. Nothing is remembered of it until `done` is called. */
export interface Save {
  /** The text to write, unless the storage already has the same. */
  readonly text: string | undefined;
  readonly done: (isWritten: boolean) => void;
}

export class Mirror {
  /** The keys that have changed in the store since they were last saved. */
  readonly changed: Set<AnyKey> = new Set();
  /** The keys that were set although the first load had failed, and whose entries are therefore not theirs to replace. */
  private readonly unclaimed = new Set<AnyKey>();
  private known: Map<AnyKey, Known> | undefined;
  /** The state of the store that `changed` accounts for, and the one that the last load made. */
  private seen: MapK;
  private loaded: MapK | undefined;
  private parsed: { readonly text: string; readonly entries: Entries } | undefined;

  constructor(
    private readonly store: ObservableMapK,
    private readonly isListed: (key: unknown) => boolean,
    private readonly find: FindKey,
    private readonly report: (problem: SaveProblem) => void,
  ) {
    this.seen = store.settled();
  }

  get hasLoaded(): boolean {
    return this.known !== undefined;
  }

  /** Notes the changes up to `now`, unless a load made them. Tells whether there are any. */
  hear(now: MapK): boolean {
    const changes = now === this.loaded ? [] : mapKDiff(this.seen, now).filter(({ key }) => this.isListed(key));
    for (const { key } of changes) this.changed.add(key);
    [this.seen, this.loaded] = [now, undefined];
    return changes.length > 0;
  }

  /** The entries in what a storage gave, or `undefined` where it holds nothing. Throws for what is no saved map. */
  parse(text: unknown): Entries | undefined {
    if (text === null || text === undefined) return undefined;
    if (typeof text !== "string") throw wrongArgument("storage.read()", "a string, null or undefined", text);
    // `trim` also drops a byte-order mark.
    if (text !== this.parsed?.text) this.parsed = { text, entries: readMap(parseJson(text.trim())).getOrThrow() };
    return this.parsed.entries;
  }

  /**
   * Works out which entries have changed in the storage, and gives the function that brings them into the store.
   * A key with a change of its own keeps that, since its save is the later one.
   */
  load(entries: Entries | undefined, isLate: boolean): () => void {
    const earlier = this.known;
    const known = new Map<AnyKey, Known>();
    const values = new Map<Key<unknown>, unknown>();
    for (const [name, entry] of entries ?? []) {
      const found = this.find(name);
      if (found?.tag === "left" && earlier === undefined) this.report({ name, error: found.error });
      if (found?.tag !== "right") continue;
      const { key } = found.value;
      const text = JSON.stringify(entry);
      known.set(key, { name, text });
      if (this.changed.has(key) && earlier === undefined && isLate) this.unclaimed.add(key);
      if (this.changed.has(key) || earlier?.get(key)?.text === text) continue;
      const loaded = loadEntry(found.value, entry);
      if (loaded.tag === "left") this.report({ name, error: loaded.error });
      else values.set(key, loaded.value);
    }
    const gone = [...(earlier?.keys() ?? [])].filter((key) => !known.has(key) && !this.changed.has(key));
    this.known = known;
    if (earlier === undefined) this.markUnstored((key) => known.has(key));
    return () => {
      for (const key of [...gone, ...values.keys()]) this.unclaimed.delete(key);
      const write = (): void => {
        for (const key of gone) this.store.delete(key);
        this.loaded = this.store.setEntries(values).snapshot();
      };
      try {
        this.store.batch(write, { origin: FROM_STORAGE });
      } finally {
        this.loaded = undefined;
      }
    };
  }

  /** Puts the changed keys into the stored entries. */
  save(stored: Entries | undefined): Save {
    // A storage that was emptied lacks the keys that have not changed too.
    if (stored === undefined) this.markUnstored(() => false);
    const entries = new Map(stored);
    const keys = [...this.changed].filter((key) => this.put(entries, key));
    this.changed.clear();
    const nameOf = (key: AnyKey): string => this.nameOf(key);
    const differs = (name: string): boolean => JSON.stringify(entries.get(name)) !== JSON.stringify(stored?.get(name));
    const text = keys.map(nameOf).some(differs) ? JSON.stringify(writeMap(entries)) : undefined;
    const done = (isWritten: boolean): void => {
      if (isWritten && text !== undefined) this.parsed = { text, entries };
      for (const key of keys) {
        const name = nameOf(key);
        if (!isWritten) this.changed.add(key);
        else if (!entries.has(name)) this.known!.delete(key);
        else this.known!.set(key, { name, text: JSON.stringify(entries.get(name)) });
      }
    };
    return { text, done };
  }

  /** Writes or removes one key's entry, unless that is a problem. Tells whether it did. */
  private put(entries: Map<string, Json>, key: AnyKey): boolean {
    const [storage, name] = [storageOf(key)!, this.nameOf(key)];
    const [old, value] = [entries.get(name), this.seen.get(storage.key)];
    const isHeld = this.seen.has(key);
    const refusal =
      old !== undefined && (this.unclaimed.has(key) ? overwriteError(storage, old, value) : versionError(storage, old));
    try {
      if (refusal && isHeld) throw refusal;
      // To delete a value that was never saved leaves the entry that it could not replace.
      if (refusal && refusal.problem !== "unclaimed") return false;
      if (isHeld) entries.set(name, saveEntry(storage, value));
      else entries.delete(name);
      this.unclaimed.delete(key);
      return true;
    } catch (error) {
      this.report({ name, error });
      return false;
    }
  }

  /** A member of a family keeps the name that it was stored under, whose parameter may be spelt another way. */
  private nameOf(key: AnyKey): string {
    return this.known?.get(key)?.name ?? key.label;
  }

  private markUnstored(isStored: (key: AnyKey) => boolean): void {
    for (const key of this.seen.keys()) if (this.isListed(key) && !isStored(key)) this.changed.add(key);
  }
}

/** The error of `JSON.parse` may quote the text, and ours never print what is stored. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new DecodeError([{ path: [], message: "Expected a saved map, got text that is not JSON" }]);
  }
}
