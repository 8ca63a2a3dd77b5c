// The state of a notes app. It knows nothing of React, so a server and a test can use it too.
import { computed, savedFamily, Str, type ObservableMapK } from "kindred-ts";

/** One key for each note. Ids are random, so two tabs never make the same one. */
export const noteOf = savedFamily("note", Str, Str, { default: "" });

export const ids = computed("ids", (get) => get(noteOf).map(([id]) => id));

export const wordCount = computed("wordCount", (get) =>
  get(noteOf).reduce((count, [, text]) => count + (text.match(/\S+/g)?.length ?? 0), 0),
);

export function addNote(store: ObservableMapK): void {
  store.set(noteOf(Math.random().toString(36).slice(2)), "");
}
