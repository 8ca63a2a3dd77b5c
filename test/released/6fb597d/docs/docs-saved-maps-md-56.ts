import { Arr, Int, keptEntries, MapK, mapKClaim, mapKLoad, mapKSave, savedKey, Str, struct } from "kindred-ts";

const count = savedKey("counter.count", Int);
const json = mapKSave(MapK.of([savedKey("notes.title", Str), "Plans"], [count, 3]));

const Title = struct("Title", { text: Str, tags: Arr(Str) });
const title = savedKey("notes.title", Title, { version: 2, upgrade: (old) => ({ text: old, tags: [] }) });

const loaded = mapKLoad(json, [title]);
if (loaded.tag === "left") throw loaded.error;
const { map } = loaded.value;
map.get(title); // => { text: 'Plans', tags: [] }
// List them.
[...map.getOrThrow(keptEntries).keys()]; // => [ 'counter.count' ]

// Load those of a plugin that arrives later.
mapKClaim(map, [count]).map.get(count); // => 3

// Drop one, or all.
map.update(keptEntries, (kept) => kept.delete("counter.count"));
map.delete(keptEntries);
