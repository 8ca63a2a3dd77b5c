/*
# Describe a record

Grade: easy

Describe `Book`, so that its type is the one in the checks and it gets a decoder.
*/
import { Arr, Decoder, Int, optional, Str, struct, summon } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

const Book = struct("Book", { title: Str });

// ---- Checks: leave these as they are ----

expectTypeOf<TypeOf<typeof Book>>().toEqualTypeOf<{
  readonly title: string;
  readonly authors: readonly string[];
  readonly pages?: number;
}>();
summon(Decoder(Book));
