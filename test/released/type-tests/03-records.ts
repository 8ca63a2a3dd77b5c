// A form has values, errors and a patch: three types with the same fields, which drift apart when
// they are written three times. Write the model once, and wrap its fields in a kind.
import { mapRecord, Option, zipRecords } from "kindred-ts";
import type { ConstK, IdK, ModelOf, OptionK, RecordOf } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

interface Signup {
  name: string;
  age: number;
}
type Values = RecordOf<IdK, Signup>;
type Errors = RecordOf<ConstK<readonly string[]>, Signup>;
type Patch = RecordOf<OptionK, Signup>;

describe("one model gives many records", () => {
  // Scala: case class Signup[F[_]](name: F[String], age: F[Int])
  it("wraps each field", () => {
    expectTypeOf<Patch>().toEqualTypeOf<{ readonly name: Option<string>; readonly age: Option<number> }>();
    expectTypeOf<Errors["age"]>().toEqualTypeOf<readonly string[]>();
  });

  it("and unwraps it again", () => {
    expectTypeOf<ModelOf<OptionK, Patch>>().toEqualTypeOf<Values>();
  });
});

describe("functions on every type work on every field", () => {
  // Scala: def mapK[G[_]](f: F ~> G): Signup[G]
  const toPatch = mapRecord<IdK, OptionK>((value) => Option.some(value));
  const applyPatch = zipRecords<IdK, OptionK, IdK>((value, change) => change.getOrElse(() => value));
  const ada: Signup = { name: "Ada", age: 36 };

  it("maps and zips, each field keeping its type", () => {
    expectTypeOf(toPatch(ada)).toEqualTypeOf<Patch>();
    expectTypeOf(applyPatch(ada, valueOf<Patch>())).toEqualTypeOf<Values>();
  });

  it("refuses a record of another model", () => {
    // @ts-expect-error Type 'Option<string>' is not assignable to type 'Option<number>'
    applyPatch(ada, { name: Option.none, age: valueOf<Option<string>>() });
    // @ts-expect-error Property 'age' is missing
    applyPatch(ada, { name: Option.none });
  });
});
