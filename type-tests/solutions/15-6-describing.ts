/*
# Describe an interface that you have

Grade: medium

Other code already uses `Playlist`, and pushes to its arrays. The description has drifted from it, and decodes to
another type. Tie the two together, and mend what the compiler then finds.
*/
import { Arr, Decoder, describing, Num, optional, Str, struct, summon } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Playlist {
  name: string;
  tracks: { title: string; seconds: number; artist?: string }[];
}

// ---- Your part ----

const Track = struct("Track", { title: Str, seconds: Num, artist: optional(Str) });
const Playlist = describing<Playlist>()(struct("Playlist", { name: Str, tracks: Arr(Track) }));

// ---- Checks: leave these as they are ----

expectTypeOf<TypeOf<typeof Playlist>>().toEqualTypeOf<Playlist>();

const mix = (artist: unknown) => ({
  name: "Mix",
  tracks: [
    { title: "Air", seconds: 200, artist },
    { title: "Hum", seconds: 5 },
  ],
});
expect(summon(Decoder(Playlist)).decode(mix("Bach")).getOrThrow()).toEqual(mix("Bach"));
expect(summon(Decoder(Playlist)).decode(mix(7)).tag).toEqual("left");

/*
Hint: `describing<Playlist>()` gives a function, which takes the struct. Its error names the field that differs.

Starts as:

```ts
const Track = struct("Track", { title: Str, seconds: Num });
const Playlist = struct("Playlist", { name: Str, tracks: Arr(Track) });
```
*/
