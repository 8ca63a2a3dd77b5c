// A higher-kinded record, there and back.
import { mapRecord, Option, zipRecords } from "kindred-ts";
import type { ConstK, IdK, ModelOf, OptionK, RecordOf } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

interface Signup {
  name: string;
  age: number;
}
type Values = RecordOf<IdK, Signup>;
type Errors = RecordOf<ConstK<readonly string[]>, Signup>;
type Patch = RecordOf<OptionK, Signup>;

describe("one model gives many records", () => {
  it("gives the model back", () => {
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
});
