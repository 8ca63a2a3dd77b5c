// Constraints, defaults, options and the unions that real data has.
import {
  Arr,
  BigInteger,
  Bool,
  constrain,
  Convert,
  DateTime,
  Decoder,
  derive,
  Dict,
  Encoder,
  enumeration,
  Eq,
  Finite,
  fromText,
  genericStruct,
  given,
  Int,
  Json,
  JsonSchema,
  keyedBy,
  literal,
  Monoid,
  newtypeOf,
  nullable,
  Num,
  oneOf,
  optional,
  Ord,
  partial,
  recursive,
  Show,
  Str,
  struct,
  summon,
  toStandardSchema,
  typeConstructor,
  typeToken,
  union,
  via,
  withDefault,
} from "kindred-ts";
import type { ConstK, OneToken, Option, Part, Term, TypeOf, Why } from "kindred-ts";
import { describe, expectTypeOf, it } from "../lesson.js";

declare function typeOf<T>(token: T): TypeOf<T>;
declare function why<Goal extends Term>(goal: Goal): Why<Goal>;
const Blob = typeToken("Blob").of<Uint8Array>();

describe("constrain", () => {
  it("keeps the plain type, and two constraints on one base do not clash", () => {
    const Both = struct("Both", {
      short: constrain(Str, { maxLength: 3 }),
      long: constrain(constrain(Str, { minLength: 9 }), { pattern: /a/ }),
      tags: constrain(Arr(constrain(Str, { minLength: 1 })), { maxLength: 5 }),
    });
    expectTypeOf(summon(Decoder(Both))).toEqualTypeOf<
      Decoder<{ readonly short: string; readonly long: string; readonly tags: readonly string[] }>
    >();
  });

  it("takes the limits that suit the type", () => {
    constrain(BigInteger, { min: 0n });
    constrain(DateTime, { exclusiveMax: new Date() });
    constrain(Dict(Int), { minLength: 1 });
    constrain(newtypeOf("Id", Str), { pattern: /^u/ });
    // @ts-expect-error 'min' does not exist in type
    constrain(Str, { min: 1 });
    // @ts-expect-error 'maxLength' does not exist in type
    constrain(Int, { maxLength: 1 });
    // @ts-expect-error 'number' is not assignable to type 'bigint'
    constrain(BigInteger, { min: 0 });
  });

  it("gives a test its value, and a path must start at a field", () => {
    const Span = struct("Span", { from: Int, to: Int });
    constrain(Span, { test: ({ from, to }) => from <= to, path: ["to"] });
    constrain(Arr(Span), { minLength: 1, test: (spans) => spans[0]?.from === 0, path: [0, "from"] });
    // @ts-expect-error Type '"until"' is not assignable
    constrain(Span, { test: () => true, path: ["until"] });
  });

  it("has no class that could break the constraint, and none that its base lacks", () => {
    expectTypeOf(why(Monoid(constrain(Str, { maxLength: 3 })))).toEqualTypeOf<"No given Monoid<Constrained<string>>">();
    expectTypeOf(
      why(Ord(struct("File", { data: constrain(Blob, { test: () => true }) }))),
    ).toEqualTypeOf<"No given Ord<Blob>, needed by File.data">();
  });

  it("works in a generic helper, a generic struct and a recursive type", () => {
    const documented = <T extends OneToken<T>>(token: T) => constrain(token, { description: "Some text" });
    expectTypeOf(typeOf(documented(Int))).toEqualTypeOf<number>();
    const Page = genericStruct("Page", (Item) => ({ items: constrain(Arr(Item), { maxLength: 50 }) }));
    expectTypeOf(summon(Eq(Page(Str)))).toEqualTypeOf<Eq<{ readonly items: readonly string[] }>>();
    type Tree = { readonly children: readonly Tree[] };
    const Tree = recursive("Tree")
      .of<Tree>()
      .as((self) => struct("Tree", { children: constrain(Arr(self), { maxLength: 2 }) }));
    expectTypeOf(summon(Encoder(Tree))).toEqualTypeOf<Encoder<Tree>>();
  });
});

describe("fields", () => {
  const Post = struct("Post", { title: Str, views: withDefault(Int, 0), note: optional(nullable(Str)) });

  it("with a default are required in the type, and partial makes each optional", () => {
    expectTypeOf(typeOf(Post)).toEqualTypeOf<{
      readonly title: string;
      readonly views: number;
      readonly note?: string | null;
    }>();
    expectTypeOf(typeOf(struct("Patch", partial(Post.fields)))).toEqualTypeOf<{
      readonly title?: string;
      readonly views?: number;
      readonly note?: string | null;
    }>();
    withDefault(enumeration("Size", ["s", "l"]), "s");
    withDefault(DateTime, () => new Date());
    // @ts-expect-error Argument of type 'null' is not assignable
    withDefault(Int, null);
  });

  it("may be keyed by an enumeration", () => {
    expectTypeOf(typeOf(struct("Stock", keyedBy(enumeration("Size", ["s", "l"]), Int)))).toEqualTypeOf<{
      readonly s: number;
      readonly l: number;
    }>();
    // @ts-expect-error The keys must be an enumeration of strings or numbers
    keyedBy(Str, Int);
  });

  it("are renamed by their own names", () => {
    struct("User", { userName: Str }, { rename: { userName: "user_name" }, unknown: "refuse" });
    union("Event", "eventType", { login: { userName: Str } }, { rename: { eventType: "type", userName: "user" } });
    // @ts-expect-error 'username' does not exist in type
    struct("User", { userName: Str }, { rename: { username: "user_name" } });
  });
});

describe("oneOf", () => {
  it("has the union of its members' types, and their classes", () => {
    expectTypeOf(summon(Ord(oneOf(Str, Finite, Arr(Bool), literal(null))))).toEqualTypeOf<
      Ord<string | number | readonly boolean[] | null>
    >();
    type Exports = string | null | readonly Exports[] | { readonly [condition: string]: Exports };
    const Exports = recursive("Exports")
      .of<Exports>()
      .as((self) => oneOf(Str, literal(null), Arr(self), Dict(self)));
    expectTypeOf(summon(Decoder(Exports))).toEqualTypeOf<Decoder<Exports>>();
    expectTypeOf(
      why(Show(oneOf(Str, Arr(Blob)))),
    ).toEqualTypeOf<"No given Show<Blob>, needed by OneOf<string, Arr<Blob>>.1[]">();
  });

  it("refuses members that the input could not tell apart", () => {
    // @ts-expect-error Two members of this oneOf can both be a string
    oneOf(Str, Num);
    // @ts-expect-error Two members of this oneOf can both be a string
    oneOf(Str, DateTime);
    // @ts-expect-error Two members of this oneOf can both be a number
    oneOf(Finite, newtypeOf("Id", Int));
    // @ts-expect-error Two members of this oneOf can both be of one type
    oneOf(struct("A", { a: Int }), struct("B", { a: Finite }));
  });

  it("takes members of one JSON type, and other unions", () => {
    const [File, Line] = [struct("File", { uri: Str }), struct("Line", { uri: Str, line: Int })];
    const Places = oneOf(
      oneOf(File, Line),
      Arr(File),
      Arr(Line),
      literal("here"),
      enumeration("Side", ["l", "r"]),
      Str,
    );
    type File = TypeOf<typeof File>;
    type Line = TypeOf<typeof Line>;
    expectTypeOf(summon(Ord(Places))).toEqualTypeOf<Ord<File | Line | readonly File[] | readonly Line[] | string>>();
  });
});

describe("via", () => {
  const Stamp = via("Stamp", Int, { from: (ms) => new Date(ms), to: (date) => date.getTime() });

  it("has the type that from gives, and the classes of its base", () => {
    expectTypeOf(summon(Decoder(Arr(Stamp)))).toEqualTypeOf<Decoder<readonly Date[]>>();
    const Sized = via("Sized", Blob, { from: (blob) => [blob], to: ([blob]) => blob! });
    expectTypeOf(why(Show(Sized))).toEqualTypeOf<"No given Show<Blob>, needed by Show<Sized>">();
  });

  it("needs two functions that agree", () => {
    // @ts-expect-error 'string' is not assignable to type 'number'
    via("Stamp", Int, { from: (ms) => new Date(ms), to: (date) => date.toJSON() });
  });

  it("is not converted as its base is", () => {
    const Text = via("Text", Int, { from: (n) => [n], to: ([n]) => n! });
    expectTypeOf(why(Convert(Stamp, Text))).toEqualTypeOf<"No given Convert<Stamp, Text>">();
    expectTypeOf(why(Convert(Stamp, Int))).toEqualTypeOf<"No given Convert<Stamp, Int>">();
    summon(Convert(Stamp, nullable(Stamp)));
  });

  it("is a member of a oneOf where it differs from the others in JSON and in memory", () => {
    oneOf(Stamp, Str, Arr(Stamp));
    const Anything = via("Anything", Bool, { from: (flag): unknown => flag, to: Boolean });
    // @ts-expect-error Two members of this oneOf can both be an array
    oneOf(Anything, Arr(Str));
    // @ts-expect-error Two members of this oneOf can both be a number
    oneOf(Stamp, Int);
    // @ts-expect-error Two members of this oneOf can both be an object
    oneOf(Stamp, Dict(Str));
  });
});

describe("a union of structs", () => {
  const Success = struct("Success", { ok: literal(true), id: Int });
  const Failure = struct("Failure", { ok: literal(false), file: Blob });

  it("has their types, and their classes", () => {
    const Reply = union("Reply", "ok", [Success, Failure]);
    expectTypeOf(typeOf(Reply)).toEqualTypeOf<TypeOf<typeof Success> | TypeOf<typeof Failure>>();
    expectTypeOf(why(Show(Reply))).toEqualTypeOf<"No given Show<Blob>, needed by Reply.false.file">();
  });
});

it("gives a derivation a second class at the field's own abstract type", () => {
  typeConstructor("Probe")
    .of<ConstK<0>>()
    .with((self) => [
      derive(self, ([field], product) => {
        expectTypeOf(field!.trySummon(Show)).toEqualTypeOf<Option<Show<Part>>>();
        // @ts-expect-error is not assignable to parameter of type 'Whole'
        product.trySummon(Show).map(({ show }) => show(field!.default!.make()));
        return 0 as const;
      }),
    ]);
});

it("lets users' own tokens be called Json and Finite", () => {
  const Own = struct("Own", { a: typeToken("Json").of<Date>(), b: Json });
  expectTypeOf(why(Decoder(Own))).toEqualTypeOf<"No given Decoder<Json>, needed by Own.a">();
});

it("finds JsonSchema and text decoders as any other", () => {
  const Query = struct("Query", { page: withDefault(Int, 1), price: Finite, extra: nullable(Json) });
  expectTypeOf(fromText.summon(Decoder(Query))).toEqualTypeOf<Decoder<TypeOf<typeof Query>>>();
  toStandardSchema(summon(Decoder(Query)), summon(JsonSchema(Query)))["~standard"].jsonSchema.input({ target: "" });
  // @ts-expect-error is not assignable to parameter of type 'JsonSchema<
  toStandardSchema(summon(Decoder(Query)), summon(JsonSchema(Str)));
  expectTypeOf(
    why(JsonSchema(Arr(Blob))),
  ).toEqualTypeOf<"No given JsonSchema<Blob>, needed by JsonSchema<Arr<Blob>>">();
});

it("lets a generic struct carry its own givens", () => {
  const Box = genericStruct("Box", (Item) => ({ item: Item })).with((Box) => [
    given(Show(Box(Blob)), { show: ({ item }) => `${item.length} bytes` }),
  ]);
  expectTypeOf(why(Show(Box(Blob)))).toBeNever();
});

it("keeps an enumeration's members under number keys in its type", () => {
  expectTypeOf(typeOf(enumeration("Status", { 200: "ok", 404: "gone" }))).toEqualTypeOf<"ok" | "gone">();
});

it("says what to write in place of the usual slips", () => {
  // @ts-expect-error Write Str, not String
  struct("S", { name: String });
  // @ts-expect-error Write Str, not String
  Arr(String);
  // @ts-expect-error An object inside a description needs a name
  struct("S", { address: { city: Str } });
  // @ts-expect-error This constructor needs its arguments, as in Arr(Str)
  struct("S", { tags: Arr });
  // @ts-expect-error For an array write Arr(Str)
  struct("S", { tags: [Str] });
  // @ts-expect-error Write Num, Finite or Int, not Number
  union("U", "kind", { a: { size: Number } });
});
