/*
A form has values, errors and unsaved changes: three types with the same fields. Written three times, they drift
apart. This chapter writes the model once, wraps its fields in a kind, and then writes functions that work on every
field of every model.
*/
import { FunctionK, mapRecord, Option, zipRecords } from "kindred-ts";
import type { ArrayK, ConstK, IdK, ModelOf, OptionK, RecordOf, SetK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

interface Signup {
  name: string;
  age: number;
}
const ada: Signup = { name: "Ada", age: 36 };

describe("A mapped type shares the fields, but a loop over them loses their types", () => {
  it("Copying field by field does not compile", () => {
    /*
    `Partial<Signup>` is a fine type for the changes. The trouble starts when we apply them. In the loop, `field` is
    either name, so the value is a string or a number, and the compiler cannot see that the two sides agree.
    */
    const applyChanges = (values: Signup, changes: Partial<Signup>) => {
      for (const field of ["name", "age"] as const) {
        // @ts-expect-error is not assignable to type 'never'
        values[field] = changes[field] ?? values[field];
      }
    };
    /*
    Most code casts here. It then needs another loop, and another cast, for the errors, and again for the next form.
    */
  });
});

describe("One model gives many records", () => {
  it("`Option` is a value that may be absent", () => {
    /*
    We need a container for "changed, or not". `Option.some(value)` holds a value and `Option.none` holds nothing.
    Unlike `A | undefined`, it can tell "not changed" from "changed to `undefined`". Its `tag` is `"some"` or `"none"`,
    and `getOrElse` gives its `value` or else calls a function. Its kind is `OptionK`.
    */
    const changes: Option<number>[] = [Option.some(37), Option.none];
    expectTypeOf(changes.map((change) => change.getOrElse(() => 36))).toEqualTypeOf<number[]>();
  });

  it("`RecordOf` wraps each field of a model in a kind", () => {
    /*
    It is a mapped type whose wrapper is a parameter: each field becomes `Apply<F, Model[Name]>`.
    */
    type Values = RecordOf<IdK, Signup>;
    type Changes = RecordOf<OptionK, Signup>;
    type Errors = RecordOf<ConstK<string[]>, Signup>;

    expectTypeOf<Values>().toEqualTypeOf<{ readonly name: string; readonly age: number }>();
    expectTypeOf<Changes>().toEqualTypeOf<{ readonly name: Option<string>; readonly age: Option<number> }>();
    expectTypeOf<Errors>().toEqualTypeOf<{ readonly name: string[]; readonly age: string[] }>();
    /*
    > **In Scala** this is `case class Signup[F[_]](name: F[String], age: F[Int])`, known as higher-kinded data.
    */
  });

  it("`ModelOf` gets the model back from a wrapped record", () => {
    expectTypeOf<ModelOf<OptionK, { name: Option<string>; age: Option<number> }>>().toEqualTypeOf<Signup>();
  });
});

describe("A function for every type can change the container, and nothing else", () => {
  /*
  To turn one record into another, we need a function that works for the name and for the age alike. So it must be
  generic itself: `<A>(value: F<A>) => G<A>`. That type is `FunctionK<F, G>`, also called a **natural transformation**.
  */
  const toList: FunctionK<OptionK, ArrayK> = (option) => (option.tag === "some" ? [option.value] : []);

  it("One `FunctionK` serves every type of content", () => {
    expectTypeOf(toList(Option.some(1))).toEqualTypeOf<readonly number[]>();
    expectTypeOf(toList(Option.some("a"))).toEqualTypeOf<readonly string[]>();
    /*
    > **In Scala** it is `F ~> G`, or the polymorphic function type `[A] => F[A] => G[A]`.
    */
  });

  it("A `FunctionK` can neither invent an element nor look inside one", () => {
    /*
    The caller picks `A`, so the body knows nothing about it. The only values of `A` that it can return are those that
    it was given. Much of this course rests on that guarantee.
    */
    // @ts-expect-error Type 'number' is not assignable to type 'A'
    const invent: FunctionK<ArrayK, ArrayK> = () => [1];
    // @ts-expect-error Property 'length' does not exist on type 'A'
    const peek: FunctionK<ArrayK, ArrayK> = (items) => items.filter((item) => item.length > 0);
  });

  it("Two `FunctionK`s compose where the first gives the kind that the second takes", () => {
    const toSet: FunctionK<ArrayK, SetK> = (items) => new Set(items);

    expectTypeOf(FunctionK.andThen(toList, toSet)(Option.some(1))).toEqualTypeOf<ReadonlySet<number>>();
    // @ts-expect-error is not assignable to parameter of type
    FunctionK.andThen(toSet, toList);
  });
});

describe("One `FunctionK` works on every field of every model", () => {
  it("`mapRecord` changes the wrapper of each field", () => {
    /*
    The first call takes the two kinds and the function. The second takes the record, and infers its model. There are
    two calls because TypeScript infers all of a call's type arguments or none.
    */
    const startHistory = mapRecord<IdK, ArrayK>((value) => [value]);

    expectTypeOf(startHistory(ada).age).toEqualTypeOf<readonly number[]>();
    expectTypeOf(startHistory({ due: new Date() }).due).toEqualTypeOf<readonly Date[]>();
  });

  /*
  `zipRecords` walks two records together. Here is the function that we set out to write, for every model, with no
  cast. The library's loop does hold a cast, but a safe one: a function for every `A` cannot mix two fields up.
  */
  const applyChanges = zipRecords<IdK, OptionK, IdK>((value, change) => change.getOrElse(() => value));

  it("`zipRecords` keeps the type of each field", () => {
    const older = applyChanges(ada, { name: Option.none, age: Option.some(37) });
    expectTypeOf(older).toEqualTypeOf<{ readonly name: string; readonly age: number }>();
  });

  it("A record of another model is refused", () => {
    // @ts-expect-error Type 'Option<string>' is not assignable to type 'Option<number>'
    applyChanges(ada, { name: Option.none, age: valueOf<Option<string>>() });
    // @ts-expect-error Property 'age' is missing
    applyChanges(ada, { name: Option.none });
  });
});
