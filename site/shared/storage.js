// What the reader's browser keeps. A browser may refuse storage, and the site then works without it.

function store(area, prefix) {
  const keyOf = (id) => `kindred-ts:${prefix}:${id}`;
  return {
    /** @type {(id: string) => string | undefined} */
    get(id) {
      try {
        return globalThis[area].getItem(keyOf(id)) ?? undefined;
      } catch {
        return undefined;
      }
    },
    /**
     * `undefined` removes the entry. Returns whether the browser took the change.
     * @type {(id: string, value: string | undefined) => boolean}
     */
    set(id, value) {
      try {
        if (value === undefined) globalThis[area].removeItem(keyOf(id));
        else globalThis[area].setItem(keyOf(id), value);
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** The reader's text of each program that they changed. */
export const drafts = store("localStorage", "draft");

/** The exercises that the reader has solved. */
export const solved = store("localStorage", "solved");

/** The editors that are open in this tab, which a reload opens again. */
export const opened = store("sessionStorage", "open");
