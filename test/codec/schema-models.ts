// Unions in which a validator that converts values could change one member's value while it tries another member.
import fc from "fast-check";
import * as K from "kindred-ts";
import { Arr, Bool, constrain, Dict, enumeration, Finite, Int, literal, nullable, oneOf, Str } from "kindred-ts";
import { newtypeOf, optional, recursive, struct, tuple, union, withDefault, type TypeToken } from "kindred-ts";
import { untyped } from "../support.js";
import { Stamp } from "./real-models.js";

const Size = enumeration("Size", ["s", "l"]);
const Tags = newtypeOf("Tags", Arr(Str));
const Retry = struct("Retry", { times: withDefault(Int, 3), size: withDefault(Size, "s") }, { unknown: "refuse" });

type Links = readonly [string, Links | null];
const Links = recursive("Links")
  .of<Links>()
  .as((self) => tuple(Str, nullable(self)));

type Bounded = readonly [readonly Bounded[]];
const Bounded = recursive("Bounded")
  .of<Bounded>()
  .as((self) => tuple(Arr(constrain(self, { minLength: 1 }))));

const First = struct("First", { page: withDefault(literal("first"), "first"), size: Int });
const Last = struct("Last", { page: withDefault(literal("last"), "last"), size: Int });
const Next = struct("Next", { page: constrain(literal("next"), { description: "A later page" }), token: Str });
export const Paging = union("Paging", "page", [Next, First]);
export const Ends = union("Ends", "page", [First, Last]);

/** The members of each differ in their JSON type or in a tag, so its schema is exact. */
export const mixedModels: TypeToken<any>[] = [
  struct("Blanks", { text: nullable(Str), count: nullable(Int), flag: nullable(Bool), list: nullable(Arr(Str)) }),
  nullable(K.Num),
  nullable(Size),
  nullable(enumeration("Falsy", ["", "a"])),
  nullable(enumeration("Bit", [0, 1])),
  nullable(literal(false)),
  nullable(Tags),
  nullable(constrain(Tags, { maxLength: 2 })),
  nullable(constrain(constrain(Str, { pattern: /^[a-f]+$/ }), { pattern: /^a/ })),
  nullable(Retry),
  nullable(struct("Empty", {}, { unknown: "refuse" })),
  struct("Limited", { counts: constrain(newtypeOf("Counts", Dict(Int)), { maxLength: 2 }), retry: Retry }),
  oneOf(Int, Str, Bool, Arr(Int), Retry),
  oneOf(literal(false), Str),
  oneOf(enumeration("Digits", ["1", "true", ""]), Finite, Bool, literal(null)),
  oneOf(literal("1"), literal(1), literal(true)),
  nullable(Stamp),
  Paging,
  Ends,
  Links,
  Bounded,
  union("Late", "kind", [
    struct("Named", { id: Str, kind: literal("named"), note: optional(Str) }, { unknown: "refuse" }),
    struct("Counted", { id: Int, kind: literal("counted"), size: withDefault(Size, "s") }, { unknown: "refuse" }),
  ]),
  union("Unlike", "is", [
    struct("One", { is: literal(1) }),
    struct("True", { is: literal(true) }),
    struct("Blank", { is: literal("") }),
    struct("Null", { is: literal(null) }),
  ]),
];

const File = struct("File", { uri: Str });
const Line = struct("Line", { uri: Str, line: Int });

type Term = { readonly id: string; readonly next?: Term } | { readonly id: number; readonly next?: readonly Term[] };
const Term = recursive("Term")
  .of<Term>()
  .as((self) =>
    oneOf(struct("Word", { id: Str, next: optional(self) }), struct("Count", { id: Int, next: optional(Arr(self)) })),
  );

/** Unions of random members, which share field names so that they often overlap. */
function randomUnions(count: number): TypeToken<any>[] {
  let names = 0;
  const leaves = [Str, Int, Bool, Finite, Size, literal("1"), literal(0), literal(true), literal(null)];
  const { union: unions } = fc.letrec<{ type: () => unknown; union: () => unknown }>((tie) => {
    const field = fc.oneof(
      tie("type"),
      tie("type").map((make) => () => untyped(optional)(make())),
    );
    const fields = fc.dictionary(fc.constantFrom("a", "b", "c"), field, { maxKeys: 3 });
    const object = fc.tuple(fields, fc.constantFrom("ignore", "refuse")).map(([makers, unknown]) => () => {
      const made = Object.entries(makers).map(([name, make]) => [name, make()]);
      return untyped(struct)(`S${names++}`, Object.fromEntries(made), { unknown });
    });
    const around = fc.tuple(fc.constantFrom<unknown>(Arr, Arr, Dict, nullable, tuple), tie("type"));
    const container = around.map(
      ([outer, make]) =>
        () =>
          untyped(outer)(make()),
    );
    const members = fc.array(fc.oneof(object, object, container, tie("type")), { minLength: 2, maxLength: 3 });
    return {
      type: fc.oneof(
        { maxDepth: 2 },
        { arbitrary: fc.constantFrom<unknown>(...leaves).map((leaf) => () => leaf), weight: 5 },
        object,
        container,
        tie("union"),
      ),
      union: members.map((makers) => () => untyped(oneOf)(...makers.map((make) => make()))),
    };
  });
  return fc.sample(unions, { seed: 25, numRuns: count }).flatMap((make) => {
    try {
      return [untyped(make())];
    } catch (error) {
      if (error instanceof TypeError && error.message.includes("oneOf cannot")) return [];
      throw error;
    }
  });
}

/** Each has members of one JSON type. Its schema accepts all that we write, and may accept more. */
export const overlappingModels: TypeToken<any>[] = [
  oneOf(File, Line),
  nullable(oneOf(Arr(File), Arr(Line), File)),
  oneOf(Arr(Str), Arr(Int)),
  oneOf(tuple(Str), tuple(Int, Int)),
  oneOf(struct("Text", { id: Str }), struct("Number", { id: Int }), File),
  oneOf(struct("A", { uri: Str, a: optional(Int) }), struct("B", { uri: Str, b: optional(Int) })),
  oneOf(struct("Old", { id: Str, v: literal(1) }), struct("New", { id: Int, v: literal("1") })),
  oneOf(nullable(Size), File, Size),
  oneOf(
    struct("Inner", {
      at: oneOf(
        struct("P", { p: Str, q: optional(Int), id: optional(Str) }),
        struct("Q", { q: Str, p: optional(Int) }),
      ),
    }),
    struct("Outer", { at: struct("R", { id: Int }) }),
  ),
  oneOf(File, Dict(Int)),
  oneOf(Paging, struct("Size", { size: Str })),
  oneOf(literal("never"), K.DateTime, literal(0)),
  Term,
  ...randomUnions(30),
];
