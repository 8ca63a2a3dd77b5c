/*
# Describe a record

Grade: easy

Describe `Book`, so that its type is the one in the checks and it gets a decoder. A count of pages is a whole number.
*/
import { Arr, Decoder, Int, optional, Str, struct, summon } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

const Book = struct("Book", { title: Str });

// ---- Checks: leave these as they are ----

expectTypeOf<TypeOf<typeof Book>>().toEqualTypeOf<{
  readonly title: string;
  readonly authors: readonly string[];
  readonly pages?: number;
}>();

const books = summon(Decoder(Book));
expect(books.decode({ title: "Emma", authors: ["Austen"], pages: 474 }).tag).toEqual("right");
expect(books.decode({ title: "Emma", authors: ["Austen"], pages: 47.4 }).tag).toEqual("left");
