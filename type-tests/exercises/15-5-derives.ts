/*
# Two types that mention each other

Grade: medium

A folder holds files, and a file may be an archive of folders. Neither description can be inferred before the other.
Rewrite both tokens, so that each has a `Decoder` and a `Show`.
*/
import { Arr, Decoder, recursive, Show, Str, struct, summon } from "kindred-ts";
import type { Derives } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Folder {
  readonly files: readonly File[];
}
interface File {
  readonly name: string;
  readonly archived: readonly Folder[];
}

// ---- Your part ----

const Folder = struct("Folder", { files: Arr(File) });

const File = struct("File", { name: Str, archived: Arr(Folder) });

// ---- Checks: leave these as they are ----

expectTypeOf(summon(Decoder(Folder))).toEqualTypeOf<Decoder<Folder>>();
expectTypeOf(summon(Decoder(File))).toEqualTypeOf<Decoder<File>>();
expectTypeOf(summon(Show(Folder))).toEqualTypeOf<Show<Folder>>();
expectTypeOf(summon(Show(File))).toEqualTypeOf<Show<File>>();

const zip = (name: unknown) => ({ name: "old.zip", archived: [{ files: [{ name, archived: [] }] }] });
expect(summon(Decoder(File)).decode(zip("a.txt")).getOrThrow()).toEqual(zip("a.txt"));
expect(summon(Decoder(File)).decode(zip(7)).tag).toEqual("left");
