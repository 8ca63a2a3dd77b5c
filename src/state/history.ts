import { mapKDiff, mapKPatch } from "../map/diff.js";
import type { AnyKey } from "../map/key.js";
import { MapK } from "../map/map-k.js";
import type { ObservableMapK } from "../map/observable-map-k.js";
import { outOfRange, requireRecord } from "../support/arguments.js";
import type { AnyKeyFamily } from "./family.js";
import { FROM_STORAGE, listedIn, requireStore } from "./key-list.js";

/** Undoes and redoes the changes to some of a store's keys. Its functions need no `this`. */
export interface UndoHistory {
  /** Takes back the latest step, and tells whether there was one. */
  readonly undo: () => boolean;
  /** Brings back what the latest `undo` replaced, and tells whether there was one. A new step ends that. */
  readonly redo: () => boolean;
  /** Whether there is a step to undo: for enabling a button, say. */
  readonly canUndo: () => boolean;
  /** Whether a step was undone, and no change has been recorded since. */
  readonly canRedo: () => boolean;
  /** Forgets every step, and records no more. */
  readonly stop: () => void;
}

/**
 * What to write back under each key: its one value, or none for a key that was absent.
 * Cast boundary, by `any`: each value was read from the store under its key.
 */
type Step = MapK<any, any>;

interface Steps {
  readonly undo: readonly Step[];
  readonly redo: readonly Step[];
}

/** All that a history remembers. It is replaced as a whole, so that a rollback can put it back. */
interface Memory extends Steps {
  /** The state of the store that the steps account for. */
  readonly seen: MapK;
  /** The step that the writes of `cause` have made so far, and the steps as they were before it. */
  readonly latest?: { readonly cause: unknown; readonly before: Steps; readonly step: Step };
  /** The write in which the history last moved, and the state before the batch that held the move, until that is heard. */
  readonly moved?: { readonly cause: unknown; readonly from?: MapK };
}

const NO_STEP: Step = /* @__PURE__ */ MapK.empty();

// Cast boundary, by `any`: the key came from a diff of this store.
const held = (map: MapK, key: any): unknown[] => (map.has(key) ? [map.get(key)] : []);

/**
 * Records the changes to these keys and families. A write or a batch is one step, with the listeners' writes that it
 * causes. Its own writes and those of `persist` are no steps. It keeps the latest `limit` steps, 100 by default.
 *
 * @example
 * const text = key<string>("text");
 * const store = ObservableMapK.empty();
 * const history = undoHistory(store, [text]);
 * store.set(text, "a").set(text, "ab");
 * history.undo();
 * store.get(text); // => 'a'
 */
export function undoHistory(
  store: ObservableMapK,
  keys: Iterable<AnyKey | AnyKeyFamily>,
  options: { readonly limit?: number | undefined } = {},
): UndoHistory {
  requireStore(store);
  requireRecord("options", options);
  const { limit = 100 } = options;
  if (!(limit >= 1 && Math.floor(limit) === limit)) throw outOfRange("limit", "a whole number from 1", limit);
  const isListed = listedIn(keys);
  let memory: Memory = { undo: [], redo: [], seen: store.snapshot() };
  let isStopped = false;

  /** Adds the changes up to `now` to the step of the write that is under way. */
  const catchUp = (now: MapK, origin?: unknown): void => {
    const { cause } = store;
    const isRecorded = !isStopped && origin !== FROM_STORAGE && cause?.origin !== FROM_STORAGE;
    const changes = isRecorded ? mapKDiff(memory.seen, now).filter(({ key }) => isListed(key)) : [];
    const { undo, redo, latest, seen } = memory;
    memory = { ...memory, seen: now };
    if (changes.length === 0) return;
    const open = latest && latest.cause === cause ? latest : { before: { undo, redo }, step: NO_STEP };
    const step = open.step.edit((draft) => {
      for (const { key } of changes) {
        const [first, last] = [draft.get(key) ?? held(seen, key), held(now, key)];
        if (first.length === last.length && Object.is(first[0], last[0])) draft.delete(key);
        else draft.set(key, first);
      }
    });
    const steps = step.size === 0 ? open.before : { undo: [...open.before.undo, step].slice(-limit), redo: [] };
    memory = { ...memory, ...steps, latest: { cause, before: open.before, step } };
  };

  const move = (from: keyof Steps, to: keyof Steps): boolean => {
    const earlier = memory;
    const apply = (): boolean => {
      // A listener may undo before this history has heard of the write.
      catchUp(store.snapshot());
      const { undo, redo, seen, [from]: steps } = memory;
      const step = steps.at(-1);
      if (step === undefined) return false;
      // Cast boundary, by `any`: a step holds each value under the key that it was read from.
      const changes = Array.from(step, ([key, was]: any): any => ({
        key,
        type: was.length > 0 ? "update" : "delete",
        value: was[0],
      }));
      mapKPatch(store, changes);
      // Cast boundary, by `any`: each value is read under its own key.
      const inverse = step.mapValues((_, key): any => held(seen, key));
      const moved = { cause: store.cause, from: store.settled() };
      memory = {
        undo,
        redo,
        [from]: steps.slice(0, -1),
        [to]: [...memory[to], inverse],
        seen: store.snapshot(),
        moved,
      };
      return true;
    };
    return !isStopped && store.batch(apply, { origin: history, onRollback: () => (memory = earlier) });
  };

  const stopListening = store.subscribeBatch((after, before, origin) => {
    const { moved } = memory;
    if (!moved || moved.cause !== store.cause) return catchUp(after, origin);
    // Of a write in which the history moved, what came before the move is accounted for, the rest of the move's own
    // batch is a step, and what listeners then write is left out.
    if (moved.from === undefined) memory = { ...memory, seen: after };
    else if (moved.from === before) {
      catchUp(after, origin);
      memory = { ...memory, moved: { cause: moved.cause } };
    }
  });

  const has = (which: keyof Steps): boolean => {
    if (store.cause && store.cause !== memory.moved?.cause) catchUp(store.settled());
    return !isStopped && memory[which].length > 0;
  };

  const history: UndoHistory = Object.freeze({
    undo: () => move("undo", "redo"),
    redo: () => move("redo", "undo"),
    canUndo: () => has("undo"),
    canRedo: () => has("redo"),
    stop: () => {
      isStopped = true;
      memory = { undo: [], redo: [], seen: MapK.empty() };
      stopListening();
    },
  });
  return history;
}
