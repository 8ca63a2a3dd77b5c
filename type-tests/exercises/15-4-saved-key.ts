/*
# Save a plugin's state

Grade: medium

The host saves and loads every plugin's state, but a plain key cannot check what it is given. Make `bookmarks` a key
that can, for the same type of value. A line is a whole number.
*/
import { Arr, Int, key, MapK, mapKLoad, mapKSave, savedKey, Str, struct } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Bookmark {
  readonly file: string;
  readonly line: number;
}

// ---- Your part ----

const bookmarks = key<readonly Bookmark[]>("editor.bookmarks");

// ---- Checks: leave these as they are ----

const stored = JSON.stringify(mapKSave(MapK.of([bookmarks, [{ file: "main.ts", line: 7 }]])));
const load = (text: string) => mapKLoad(JSON.parse(text), [bookmarks]).getOrThrow().map.get(bookmarks);

expectTypeOf(load(stored)).toEqualTypeOf<readonly Bookmark[] | undefined>();
expect(load(stored)).toEqual([{ file: "main.ts", line: 7 }]);
expect(load(stored.replace("7", "7.5"))).toEqual(undefined);
