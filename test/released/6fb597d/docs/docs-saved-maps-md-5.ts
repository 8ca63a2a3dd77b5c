import { Int, key, MapK, mapKLoad, mapKSave, savedKey, Str } from "kindred-ts";

const count = savedKey("counter.count", Int, { default: 0 });
const title = savedKey("notes.title", Str);
const cursor = key<number>("cursor");

const text = JSON.stringify(mapKSave(MapK.of([count, 3], [title, "Plans"], [cursor, 7])));

const loaded = mapKLoad(JSON.parse(text), [count, title]);
if (loaded.tag === "left") throw loaded.error;
loaded.value.map; // => MapK(counter.count -> 3, notes.title -> 'Plans')
loaded.value.problems; // => []
