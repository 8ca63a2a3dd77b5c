import {
  Arr,
  Bool,
  classStruct,
  Decoder,
  derive,
  Either,
  MapOf,
  enumeration,
  Eq,
  genericStruct,
  Int,
  literal,
  Monoid,
  newtypeOf,
  nullable,
  Num,
  Option,
} from "kindred-ts";
import {
  optional,
  Ord,
  recursive,
  refine,
  SetOf,
  Show,
  Str,
  struct,
  summon,
  tuple,
  typeConstructor,
  typeToken,
  union,
} from "kindred-ts";
import type { ConstK, Newtype, Term, TypeOf, Why } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

declare function typeOf<T>(token: T): TypeOf<T>;
declare function why<Goal extends Term>(goal: Goal): Why<Goal>;
const Blob = typeToken("Blob").of<Uint8Array>();
enum Level {
  Low,
  High,
}
enum Colour {
  Red = "red",
  Green = "green",
}

describe("the type of", () => {
  it("each description", () => {
    expectTypeOf(typeOf(tuple(Str, Num, Bool))).toEqualTypeOf<readonly [string, number, boolean]>();
    expectTypeOf(typeOf(nullable(optional(Str)))).toEqualTypeOf<string | null | undefined>();
    expectTypeOf(typeOf(tuple(literal("a"), literal(1), literal(true), literal(null)))).toEqualTypeOf<
      readonly ["a", 1, true, null]
    >();
    expectTypeOf(typeOf(enumeration("E", ["a", 1]))).toEqualTypeOf<"a" | 1>();
    expectTypeOf(typeOf(enumeration("Level", Level))).toEqualTypeOf<Level>();
    expectTypeOf(typeOf(enumeration("Colour", Colour))).toEqualTypeOf<Colour>();
    expectTypeOf(typeOf(newtypeOf("Id", Str))).toEqualTypeOf<Newtype<"Id", string>>();
    expectTypeOf(typeOf(classStruct("URL", { href: Str }, ({ href }) => new URL(href)))).toEqualTypeOf<URL>();
    expectTypeOf(typeOf(struct("Empty", {}))).toEqualTypeOf<{}>();
  });

  it("a value of another enumeration does not fit", () => {
    // @ts-expect-error 'Colour.Red' is not assignable to parameter of type
    summon(Show(enumeration("Level", Level))).show(Colour.Red);
  });
});

describe("a description that would lie is refused", () => {
  it("for constants", () => {
    // @ts-expect-error A literal's type must be one value
    literal(valueOf<string>());
    // @ts-expect-error is not assignable to parameter of type
    literal(valueOf<"a" | "b">());
    // @ts-expect-error No overload matches this call
    enumeration("Open", valueOf<string[]>());
  });

  it("for unions", () => {
    // @ts-expect-error A case cannot have a field with the tag's name
    union("U", "kind", { a: { kind: Str } });
    // @ts-expect-error A literal's type must be one value
    union("U", valueOf<string>(), { a: {} });
    // @ts-expect-error Quote a case's name that is a number
    union("U", "kind", { 1: {} });
  });

  it("for wrappers, classes and recursion", () => {
    // @ts-expect-error A base type cannot hold null or undefined
    newtypeOf("Id", nullable(Str));
    // @ts-expect-error Property 'size' is missing
    classStruct("URL", { size: Num }, () => new URL(""));
    const builder = recursive("Loop").of<number>();
    // @ts-expect-error The body must be a struct, a union, a tuple or another description
    builder.as((self) => self);
  });
});

describe("a missing instance has a path", () => {
  it("through every description", () => {
    const Page = genericStruct("Page", (Item) => ({ items: Arr(Item) }));
    const inUnion = union("U", "kind", { a: { pair: tuple(Str, optional(newtypeOf("Raw", Blob))) } });
    expectTypeOf(why(Ord(inUnion))).toEqualTypeOf<"No given Ord<Blob>, needed by U.a.pair.1">();
    expectTypeOf(why(Ord(Page(Blob)))).toEqualTypeOf<"No given Ord<Blob>, needed by Page<Blob>.items[]">();
    expectTypeOf(
      why(Decoder(refine("Small", Blob, () => true))),
    ).toEqualTypeOf<"No given Decoder<Blob>, needed by Decoder<Small>">();
    // It names one route. The checker does not know the order of fields, so that may be either.
    expectTypeOf(
      why(Show(struct("Two", { a: Blob, b: Blob }))),
    ).toExtend<`No given Show<Blob>, needed by Two.${"a" | "b"}`>();
  });

  it("and a class with no sum has none for a union", () => {
    const Flat = typeConstructor("Flat")
      .of<ConstK<0>>()
      .with((self) => [derive(self, () => 0 as const)]);
    expectTypeOf(
      why(Flat(struct("S", { a: optional(struct("T", {})) }))),
    ).toEqualTypeOf<"No given Flat<Optional<T>>, needed by S.a">();
  });
});

it("derives through mutual recursion, and through a class that needs another of the same type", () => {
  type Folder = {
    readonly size: number;
    readonly parent: Option<Folder>;
    readonly entries: ReadonlySet<{ readonly folder: Folder }>;
  };
  const Folder = recursive("Folder")
    .of<Folder>()
    .as((self) =>
      struct("Folder", { size: Int, parent: Option(self), entries: SetOf(struct("Entry", { folder: self })) }),
    );
  expectTypeOf(summon(Eq(Arr(Folder)))).toEqualTypeOf<Eq<readonly Folder[]>>();
  expectTypeOf(summon(Monoid(Folder))).toEqualTypeOf<Monoid<Folder>>();
});

it("derives for a field, an item and a base that take two arguments", () => {
  const Both = struct("Both", {
    either: Either(Str, Num),
    pairs: tuple(MapOf(Int, Str), Num),
    named: newtypeOf("Named", Either(Str, Blob)),
  });
  expectTypeOf(why(Show(Both))).toEqualTypeOf<"No given Show<Blob>, needed by Both.named">();
});

it("refuses a recursive description that leaves out an optional field", () => {
  type Note = { readonly text?: string; readonly replies: readonly Note[] };
  const builder = recursive("Note").of<Note>();
  // @ts-expect-error Note.text is not described
  builder.as((self) => struct("Note", { replies: Arr(self) }));
});
