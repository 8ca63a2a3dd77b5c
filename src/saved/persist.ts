import type { ObservableMapK } from "../map/observable-map-k.js";
import { listedIn, requireStore } from "../state/key-list.js";
import { requireFunction, requireIterable } from "../support/arguments.js";
import { isThenable } from "../support/fields.js";
import { Jobs } from "./jobs.js";
import { finderOf } from "./key-names.js";
import { Mirror, type Entries } from "./mirror.js";
import { requireSaveOptions, type SaveOptions, type SaveProblem } from "./save.js";
import type { AnySavedFamily } from "./saved-family.js";
import type { AnySavedKey } from "./saved-key.js";

/** Where `persist` keeps one text: an item of `localStorage`, a file, a row. `read` and `write` may be async. */
export interface MapStorage {
  /** The text, or `null` or `undefined` where there is none yet. */
  readonly read: () => string | null | undefined | PromiseLike<string | null | undefined>;
  /** Stores the text in place of the last. If it returns a promise, that is awaited. */
  readonly write: (text: string) => unknown;
  /** Calls `changed` when someone else may have written. Returns the function that stops this. */
  readonly subscribe?: ((changed: () => void) => () => unknown) | undefined;
}

/** What `persist` gives. Without `onProblem`, both promises reject with any problem that they meet. */
export interface Saving {
  /** Saves what is pending. */
  readonly flush: () => Promise<void>;
  /** Saves what is pending, and then leaves the store and the storage alone. */
  readonly stop: () => Promise<void>;
}

/**
 * Loads these keys and families into a store, and keeps them saved. It touches no other key, in either place.
 * Without `onProblem`, a problem in the first load rejects, and one that nobody waits for is an unhandled rejection.
 *
 * @example
 * const count = savedKey("count", Int);
 * let stored: string | undefined;
 * const store = ObservableMapK.empty();
 * const saving = await persist(store, [count], { read: () => stored, write: (text) => (stored = text) });
 * store.set(count, 3);
 * await saving.stop();
 * stored; // => '{"savedMap":1,"entries":{"count":{"version":1,"value":3}}}'
 */
export async function persist(
  store: ObservableMapK,
  keys: Iterable<AnySavedKey | AnySavedFamily>,
  storage: MapStorage,
  options: SaveOptions = {},
): Promise<Saving> {
  requireStore(store);
  requireIterable("keys", keys);
  requireFunction("storage.read", storage?.read);
  requireFunction("storage.write", storage.write);
  requireSaveOptions(options);
  const { onProblem } = options;
  const jobs = new Jobs();
  const report = (problem: SaveProblem): void => {
    if (onProblem === undefined) jobs.errors.push(problem.error);
    else jobs.attempt(() => onProblem(problem));
  };
  const listed = [...keys];
  const find = finderOf(listed);
  const mirror = new Mirror(store, listedIn(listed), find, report);
  let isStopped = false;

  /** Where `read` is synchronous, `use` follows it at once, so that no other write can come between the two. */
  const withEntries = async (use: (entries: Entries | undefined) => unknown): Promise<void> => {
    try {
      const text = storage.read();
      await use(mirror.parse(isThenable(text) ? await text : text));
    } catch (error) {
      report({ name: "", error });
    }
  };
  const load = (entries: Entries | undefined, isFirst = false): void => {
    const apply = mirror.load(entries, !isFirst);
    if (isStopped || (isFirst && jobs.errors.length > 0)) return;
    jobs.attempt(apply);
    if (mirror.changed.size > 0 && isFirst) jobs.add(save);
  };
  const refresh = (): unknown => isStopped || withEntries(load);
  const save = (): unknown =>
    mirror.changed.size === 0 ||
    withEntries(async (entries) => {
      if (!mirror.hasLoaded) load(entries);
      const { text, done } = mirror.save(entries);
      let isWritten = false;
      try {
        if (text !== undefined) await storage.write(text);
        isWritten = true;
      } finally {
        done(isWritten);
      }
    });

  const stopStorage = storage.subscribe?.(() => jobs.add(refresh));
  const stopStore = store.subscribeBatch((after) => mirror.hear(after) && jobs.add(save));
  const detach = (): void => {
    if (isStopped) return;
    isStopped = true;
    // A listener may stop this before it has heard of the write.
    mirror.hear(store.settled());
    stopStore();
    stopStorage?.();
  };
  await jobs.wait(async () => {
    await withEntries((entries) => load(entries, true));
    if (jobs.errors.length === 0) return;
    detach();
    mirror.changed.clear();
  });
  return Object.freeze({ flush: () => jobs.wait(save), stop: async () => (detach(), jobs.wait(save)) });
}
