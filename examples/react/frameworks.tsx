// `select` in React on a server, as a Svelte store and as a Vue ref.
import assert from "node:assert/strict";
import { key, ObservableMapK, select, undoHistory, type Selected } from "kindred-ts";
import { renderToString } from "react-dom/server";
import { derived, get } from "svelte/store";
import { computed, effectScope, onScopeDispose, shallowRef, type ShallowRef } from "vue";
import { noteOf } from "./notes.js";
import { Notes } from "./view.js";

const store = ObservableMapK.empty().set(noteOf("a"), "Dear Ada");
assert.match(renderToString(<Notes store={store} history={undoHistory(store, [noteOf])} />), /1 notes, 2 words/);

const tags = key("tags", { makeDefault: (): string[] => [] });

// Svelte takes it as it is.
const tagCount = derived(select(store, tags), (all) => all.length);
const counts: number[] = [];
const unsubscribe = tagCount.subscribe((count) => counts.push(count));
store.set(tags, ["a"]);
unsubscribe();
store.set(tags, ["a", "b"]);
assert.deepEqual([counts, get(tagCount)], [[0, 1], 2]);

// Vue needs a ref that follows it.
function useSelected<A>(selected: Selected<A>): Readonly<ShallowRef<A>> {
  const ref = shallowRef(selected.get());
  onScopeDispose(selected.subscribe((value) => (ref.value = value)));
  return ref;
}

const scope = effectScope();
const ref = scope.run(() => useSelected(select(store, tags)))!;
const shown = computed(() => ref.value.join());
store.set(tags, ["c"]);
assert.equal(shown.value, "c");
scope.stop();
store.set(tags, ["d"]);
assert.equal(shown.value, "c");
