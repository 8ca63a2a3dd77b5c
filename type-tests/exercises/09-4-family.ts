/*
# A key for each room

Grade: medium

A chat app counts the unread messages of each room, and a room that has none reads as 0. `unreadIn` makes a new key at
each call, so no count is ever found again. Mend it, and write `rooms`, which lists the rooms that have a count.
*/
import { key, keyFamily, MapK } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

const unreadIn = (room: string) => key(`unread ${room}`, { default: 0 });

const rooms = (state: MapK): string[] => TODO;

// ---- Checks: leave these as they are ----

const state = MapK.of([unreadIn("news"), 2], [key<number>("volume"), 7], [unreadIn("help"), 5]);

expectTypeOf(state.getOrDefault(unreadIn("news"))).toEqualTypeOf<number>();
// @ts-expect-error 'number' is not assignable to parameter of type 'string'
unreadIn(7);

expect([state.getOrDefault(unreadIn("news")), state.getOrDefault(unreadIn("games"))]).toEqual([2, 0]);
expect(rooms(state)).toEqual(["news", "help"]);
