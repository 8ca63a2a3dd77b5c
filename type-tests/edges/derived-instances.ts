// Generic, recursive and refined descriptions, and what is derived for them.
import {
  Arr,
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
  Str,
  struct,
  summon,
  typeConstructor,
  union,
} from "kindred-ts";
import type { Kind, TypeOf } from "kindred-ts";
import { describe, expectTypeOf, it } from "../lesson.js";

// Scala: case class Person(name: String, age: Int, email: Option[String]) derives Ord, Decoder
const Person = struct("Person", { name: Str, age: Int, email: optional(Str) });
type Person = TypeOf<typeof Person>;

// Scala: enum Shape { case Circle(radius: Double); case Square(side: Double) }
const Shape = union("Shape", "kind", { circle: { radius: Num }, square: { side: Num } });

describe("a description gives a type", () => {
  it("gives a generic record its type", () => {
    const Page = genericStruct("Page", (Item) => ({ items: Arr(Item), next: optional(Str) }));
    const Names = Page(Str);
    expectTypeOf<TypeOf<typeof Names>>().toEqualTypeOf<{ readonly items: readonly string[]; readonly next?: string }>();
  });

  it("is checked against a recursive type", () => {
    interface Tree {
      readonly value: number;
      readonly children: readonly Tree[];
    }
    const Tree = recursive("Tree")
      .of<Tree>()
      .as((Tree) => struct("Tree", { value: Num, children: Arr(Tree) }));
    expectTypeOf(summon(Ord(Tree))).toEqualTypeOf<Ord<Tree>>();
    const builder = recursive("Tree").of<Tree>();
    // @ts-expect-error Tree.value is not described
    builder.as((Tree) => struct("Tree", { children: Arr(Tree) }));
  });

  it("gives a refinement a type that only its test can make", () => {
    const Port = refine("Port", Int, (n) => n > 0);
    // @ts-expect-error Type 'number' is not assignable to type
    const unchecked: TypeOf<typeof Port> = -1;
    // An empty of 0 would break the test.
    // @ts-expect-error "No given Monoid<Port>"
    summon(Monoid(Port));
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

  it("is derived over a product and over a sum", () => {
    expectTypeOf(summon(Leaves(Shape)))
      .parameter(0)
      .toEqualTypeOf<TypeOf<typeof Shape>>();
    // @ts-expect-error "No given Leaves<string>, needed by Named.name"
    summon(Leaves(struct("Named", { name: Str, size: enumeration("Size", ["s", "l"]) })));
  });
});
