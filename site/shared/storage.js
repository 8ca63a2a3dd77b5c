// What the reader's browser keeps. A browser may refuse storage, and a change then lasts until the page is left.

/** @type {Set<() => void>} */
const listeners = new Set();
const notify = () => listeners.forEach((listener) => listener());

// A tab that is frozen, or in the back button's cache, misses other tabs' changes. It catches up when it is shown.
for (const type of ["storage", "pageshow", "focus"]) globalThis.addEventListener?.(type, notify);

/**
 * Calls `listener` whenever an entry may have changed, in this tab or another. The result stops that.
 * @type {(listener: () => void) => () => void}
 */
export function watchStorage(listener) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/**
 * @typedef {object} Store
 * @property {(id: string) => string | undefined} get
 * @property {(id: string, value: string | undefined) => void} set `undefined` removes the entry.
 * @property {(id?: string) => boolean} isRefused Whether the browser refused the entry, or with no `id` any entry.
 */

/** @type {(area: "localStorage" | "sessionStorage", prefix: string) => Store} */
function store(area, prefix) {
  const keyOf = (id) => `kindred-ts:${prefix}:${id}`;
  const refused = new Map();
  return {
    get(id) {
      if (refused.has(id)) return refused.get(id);
      try {
        return globalThis[area].getItem(keyOf(id)) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(id, value) {
      refused.delete(id);
      try {
        if (value === undefined) globalThis[area].removeItem(keyOf(id));
        else globalThis[area].setItem(keyOf(id), value);
      } catch {
        if (value !== undefined) refused.set(id, value);
      }
      notify();
    },
    isRefused: (id) => (id === undefined ? refused.size > 0 : refused.has(id)),
  };
}

/** The reader's text of each program that they changed. */
export const drafts = store("localStorage", "draft");

/** The text with which the reader last solved each exercise. */
export const solved = store("localStorage", "solved");

/** The editors that are open in this tab, which a reload opens again. */
export const opened = store("sessionStorage", "open");

// The browser then asks whether to leave the page.
globalThis.addEventListener?.("beforeunload", (event) => drafts.isRefused() && event.preventDefault());

/**
 * One program's entry in `drafts`. The editor is a bundle of its own, and is handed this so as to share the page's store.
 * @typedef {object} Draft
 * @property {() => string | undefined} get
 * @property {(text: string | undefined) => void} set
 * @property {() => boolean} isRefused
 * @property {typeof watchStorage} watch
 */

/** @type {(id: string) => Draft} */
export const draftOf = (id) => ({
  get: () => drafts.get(id),
  set: (text) => drafts.set(id, text),
  isRefused: () => drafts.isRefused(id),
  watch: watchStorage,
});
