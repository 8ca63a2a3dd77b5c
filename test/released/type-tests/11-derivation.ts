// A record needs a type, an equality, an order, a printer and a decoder, and each is the same walk over its
// fields. Scala derives them from a case class. Here the type is described once, as a token.
import {
  Arr,
  Decoder,
  derive,
  enumeration,
  genericStruct,
  given,
  Int,
  Monoid,
  Num,
  optional,
  Ord,
  recursive,
  refine,
  scope,
} from "kindred-ts";
import { Show, Str, struct, summon, typeConstructor, typeToken, union } from "kindred-ts";
import type { DecodeError, Either, Kind, TypeOf } from "kindred-ts";
import { describe, expectTypeOf, it } from "./lesson.js";

// Scala: case class Person(name: String, age: Int, email: Option[String]) derives Ord, Decoder
const Person = struct("Person", { name: Str, age: Int, email: optional(Str) });
type Person = TypeOf<typeof Person>;

// Scala: enum Shape { case Circle(radius: Double); case Square(side: Double) }
const Shape = union("Shape", "kind", { circle: { radius: Num }, square: { side: Num } });

describe("a description gives a type", () => {
  it("for a record and for a union", () => {
    expectTypeOf<Person>().toEqualTypeOf<{ readonly name: string; readonly age: number; readonly email?: string }>();
    expectTypeOf<TypeOf<typeof Shape>>().toEqualTypeOf<
      { readonly kind: "circle"; readonly radius: number } | { readonly kind: "square"; readonly side: number }
    >();
  });

  it("for a generic record", () => {
    const Page = genericStruct("Page", (Item) => ({ items: Arr(Item), next: optional(Str) }));
    const Names = Page(Str);
    expectTypeOf<TypeOf<typeof Names>>().toEqualTypeOf<{ readonly items: readonly string[]; readonly next?: string }>();
  });

  it("but a recursive type is written out, and its description checked against it", () => {
    interface Tree {
      readonly value: number;
      readonly children: readonly Tree[];
    }
    const Tree = recursive("Tree")
      .of<Tree>()
      .as((Tree) => struct("Tree", { value: Num, children: Arr(Tree) }));
    expectTypeOf(summon(Ord(Tree))).toEqualTypeOf<Ord<Tree>>();
    const builder = recursive("Tree").of<Tree>();
    // @ts-expect-error The body does not describe this type
    builder.as((Tree) => struct("Tree", { children: Arr(Tree) }));
  });

  it("and a refinement's type can be had only by passing its test", () => {
    const Port = refine("Port", Int, (n) => n > 0);
    // @ts-expect-error Type 'number' is not assignable to type
    const unchecked: TypeOf<typeof Port> = -1;
    // An empty of 0 would break the test.
    // @ts-expect-error "No given Monoid<Port>"
    summon(Monoid(Port));
  });
});

describe("derivation is part of the search", () => {
  const Blob = typeToken("Blob").of<Uint8Array>();
  const Upload = struct("Upload", { name: Str, content: Blob });
  const Author = struct("Author", { person: Person, files: Arr(Upload) });

  it("so any class whose parts are found is found", () => {
    expectTypeOf(summon(Ord(Arr(Shape)))).toEqualTypeOf<Ord<readonly TypeOf<typeof Shape>[]>>();
    expectTypeOf(summon(Decoder(Person)).decode({})).toEqualTypeOf<Either<DecodeError, Person>>();
  });

  it("a missing part is named, with the way to it", () => {
    // @ts-expect-error "No given Ord<Blob>, needed by Author.files[].content"
    summon(Ord(Author));
  });

  it("and a given for a part wins, at any depth", () => {
    scope(given(Show(Blob), { show: (bytes) => `${bytes.length} bytes` })).summon(Show(Author));
    scope(given(Show(Upload), { show: (upload) => upload.name })).summon(Show(Author));
  });
});

describe("your class is derivable once it says how to combine", () => {
  // Scala: inline def derived[A](using Mirror.Of[A]): Leaves[A]
  interface LeavesK extends Kind {
    readonly type: (value: this["arg"]) => number;
  }
  const Leaves = typeConstructor("Leaves")
    .of<LeavesK>()
    .with((Leaves) => [
      given(Leaves(Num), () => 1),
      derive(Leaves, {
        product: (fields) => (whole) => fields.reduce((sum, field) => sum + field.instance(field.get(whole)), 0),
        sum: (_, sum) => (whole) => sum.caseOf(whole).instance(whole),
      }),
    ]);

  it("over a product and over a sum", () => {
    expectTypeOf(summon(Leaves(Shape)))
      .parameter(0)
      .toEqualTypeOf<TypeOf<typeof Shape>>();
    // @ts-expect-error "No given Leaves<string>, needed by Named.name"
    summon(Leaves(struct("Named", { name: Str, size: enumeration("Size", ["s", "l"]) })));
  });
});
