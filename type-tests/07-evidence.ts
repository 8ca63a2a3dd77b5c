/*
Sometimes you know that two types are the same, and the compiler does not. The usual answer is a cast, which it takes
on trust. **Evidence** is the fact as a value: it can be made only where the fact is true, passed to where it is
needed, and used there in place of the cast.
*/
import { As, Is } from "kindred-ts";
import type { Apply, ArrayK, Kind, SetK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("Checking a tag teaches the compiler nothing about a type parameter", () => {
  it("A function cannot return an `A`, even in the branch that knows what `A` is", () => {
    /*
    A `Setting<A>` describes a setting whose value is an `A`. We mean a toggle to be a `Setting<boolean>`, but the type
    has no way to say so.
    */
    type Setting<A> = { readonly tag: "toggle" } | { readonly tag: "slider" };

    const initial = <A>(setting: Setting<A>): A => {
      // @ts-expect-error Type 'boolean' is not assignable to type 'A'
      if (setting.tag === "toggle") return false;
      // @ts-expect-error Type 'number' is not assignable to type 'A'
      return 0;
    };
  });
});

describe("`Is<A, B>` is a value that exists only if `A` and `B` are one type", () => {
  it("`Is.refl()` proves that a type is itself, and proves nothing else", () => {
    /*
    The name is short for reflexivity: every type is itself. `Is` is invariant in both arguments and has a private
    constructor, so there is no other way in. At run time, `coerce` returns what it was given.
    */
    const same: Is<number, number> = Is.refl();
    // @ts-expect-error is not assignable to type 'Is<string, number>'
    const forged: Is<string, number> = Is.refl();
    /*
    > **In Scala** this is `A =:= B`.
    */
  });

  /*
  Now each case can carry the fact that we could not state. A union whose cases fix its type parameter is known as a
  generalised algebraic data type, or GADT.
  */
  type Setting<A> =
    { readonly tag: "toggle"; readonly is: Is<boolean, A> } | { readonly tag: "slider"; readonly is: Is<number, A> };

  it("A branch that holds the evidence can convert with `coerce`", () => {
    const initial = <A>(setting: Setting<A>): A =>
      setting.tag === "toggle" ? setting.is.coerce(false) : setting.is.coerce(0);

    const darkMode: Setting<boolean> = { tag: "toggle", is: Is.refl() };
    expectTypeOf(initial(darkMode)).toEqualTypeOf<boolean>();
  });

  it("A case that lies about its type cannot be built", () => {
    // @ts-expect-error is not assignable to type
    const volume: Setting<number> = { tag: "toggle", is: Is.refl() };
  });

  it("`substitute` converts a whole container at once", () => {
    /*
    This is what evidence has over a plain function from `A` to `B`. Equal types are equal under every kind, so there
    is nothing to walk or copy.
    */
    const sum = <A>(items: readonly A[], isNumber: Is<A, number>) =>
      isNumber.substitute<ArrayK>(items).reduce((total, item) => total + item, 0);

    sum([1, 2], Is.refl());
    // @ts-expect-error is not assignable to
    sum(["a"], Is.refl<string>());
  });

  it("`flip` reverses a fact, and `andThen` chains two", () => {
    const back = <F extends Kind, A, B, C>(ab: Is<A, B>, bc: Is<B, C>, value: Apply<F, C>): Apply<F, A> =>
      ab.andThen(bc).flip().substitute<F>(value);

    // @ts-expect-error 'Is<A, B>' is not assignable to parameter of type 'Is<C, B>'
    const unconnected = <A, B, C>(ab: Is<A, B>, bc: Is<B, C>) => bc.andThen(ab);
  });
});

describe("`As<A, B>` is evidence that `A` is a subtype of `B`", () => {
  const onIsText = As.refl<"on", string>();
  /*
  > **In Scala** this is `A <:< B`.
  */

  it("An `As` goes from the subtype to the supertype, and never back", () => {
    expectTypeOf(onIsText.coerce("on")).toEqualTypeOf<string>();
    // @ts-expect-error Type 'string' does not satisfy the constraint '"on"'
    As.refl<string, "on">();
  });

  it("An `As` moves through a container as the container's variance allows", () => {
    interface ListenerK extends Kind {
      readonly type: (event: this["arg"]) => void;
    }
    const listener = valueOf<(event: string) => void>();

    expectTypeOf(onIsText.substitute<SetK>(new Set(["on"]))).toEqualTypeOf<ReadonlySet<string>>();
    expectTypeOf(onIsText.substituteContra<ListenerK>(listener)).toEqualTypeOf<(event: "on") => void>();
    // @ts-expect-error Type 'ListenerK' does not satisfy the constraint 'CovariantKind'
    onIsText.substitute<ListenerK>(listener);
  });
});
