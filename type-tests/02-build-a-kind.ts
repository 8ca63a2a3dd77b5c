/*
[Chapter 1](01-kinds.ts) took `Kind` and `Apply` on trust. Here we build both from nothing, in five lines, and then find
the two faults that make the library's versions longer. Nothing in this chapter comes from the library, until its last
claim.
*/
import type { Apply as LibraryApply, Kind as LibraryKind } from "kindred-ts";
import { describe, expectTypeOf, it } from "./lesson.js";

describe("A table of constructors works, but is closed", () => {
  /*
  We want to pass a type constructor as an argument. A string can be passed, so a first attempt gives each constructor
  a name, and looks the name up in a table.
  */
  interface Table<A> {
    readonly array: A[];
    readonly promise: Promise<A>;
  }
  type Apply<Name extends keyof Table<unknown>, A> = Table<A>[Name];

  it("A name in the table can be applied", () => {
    expectTypeOf<Apply<"array", number>>().toEqualTypeOf<number[]>();
  });

  it("A constructor that is not in the table is refused", () => {
    /*
    This is how fp-ts works. Every constructor in the program must be added to the one table, under a name that nobody
    else took. A constructor that is made on the spot, such as "a promise of an `F`", has no name to add.
    */
    // @ts-expect-error Type '"set"' does not satisfy the constraint
    type Refused = Apply<"set", number>;
  });
});

describe("`this` is a type parameter that can be filled in later", () => {
  /*
  We need a type with a gap in it, which can be passed around before the gap is filled. TypeScript has one such gap.
  Inside an interface, the type `this` means whichever type finally holds the field.
  */
  interface Wrapper {
    readonly arg: unknown;
    readonly type: this["arg"][];
  }

  it("A subtype changes what `this` means", () => {
    interface NumberWrapper extends Wrapper {
      readonly arg: number;
    }
    expectTypeOf<Wrapper["type"]>().toEqualTypeOf<unknown[]>();
    expectTypeOf<NumberWrapper["type"]>().toEqualTypeOf<number[]>();
  });

  it("An intersection also changes what `this` means, and needs no declaration", () => {
    /*
    In `Wrapper & { arg: string }`, `this` is the whole intersection. Its `arg` is `unknown & string`, which is
    `string`. So `type` is `string[]`.
    */
    expectTypeOf<(Wrapper & { readonly arg: string })["type"]>().toEqualTypeOf<string[]>();
  });
});

describe("A kind and its application take five lines", () => {
  /*
  Give the two fields an interface, and the intersection a name.
  */
  interface Kind {
    readonly arg: unknown;
    readonly type: unknown;
  }

  type Apply<F extends Kind, A> = (F & { readonly arg: A })["type"];

  interface ListK extends Kind {
    readonly type: this["arg"][];
  }

  it("Anyone can add a kind, with no table", () => {
    interface PairK extends Kind {
      readonly type: [this["arg"], this["arg"]];
    }
    expectTypeOf<Apply<ListK, number>>().toEqualTypeOf<number[]>();
    expectTypeOf<Apply<PairK, string>>().toEqualTypeOf<[string, string]>();
  });

  it("A kind can be made from another kind", () => {
    interface PromisedK<F extends Kind> extends Kind {
      readonly type: Promise<Apply<F, this["arg"]>>;
    }
    expectTypeOf<Apply<PromisedK<ListK>, number>>().toEqualTypeOf<Promise<number[]>>();
  });

  it("`this` belongs to the nearest interface, so an object type needs a name", () => {
    /*
    This catches everyone once, with the library's `Kind` too. Inside braces, `this` is not the kind any more.
    */
    interface InlineK extends Kind {
      // @ts-expect-error A 'this' type is available only in a non-static member of a class or interface
      readonly type: { readonly content: this["arg"] };
    }
    /*
    Declare the object type apart, and pass it the argument.
    */
    interface Box<A> {
      readonly content: A;
    }
    interface BoxK extends Kind {
      readonly type: Box<this["arg"]>;
    }
    expectTypeOf<Apply<BoxK, number>>().toEqualTypeOf<Box<number>>();
  });

  it("The first fault: generic code can make a container from nothing", () => {
    /*
    While `F` is abstract, the compiler knows only its **bound**: the type after `extends`, which its errors call the
    constraint. The bound says that `type` is `unknown`, and anything can be assigned to `unknown`. So this compiles,
    and hands its caller a string that is typed as a list.
    */
    const forge = <F extends Kind>(): Apply<F, number> => "not a container";
    expectTypeOf(forge<ListK>()).toEqualTypeOf<number[]>();
  });

  it("The second fault: a kind can narrow its argument", () => {
    /*
    An interface may narrow a field that it inherits. This kind takes only strings, yet passes for one that takes every
    type. Applied to a number, its `arg` is `string & number`, and it quietly gives `never`.
    */
    interface LengthK extends Kind {
      readonly arg: string;
      readonly type: this["arg"]["length"];
    }
    expectTypeOf<Apply<LengthK, number>>().toBeNever();
  });
});

describe("A conditional type and one more field close both faults", () => {
  /*
  For the first fault, wrap `Apply` in a conditional type. Every real kind passes its test and takes the first branch.
  But the compiler cannot decide a test on an abstract `F`, so it leaves the type unevaluated, and accepts only the
  same type in its place.

  The second branch is never chosen, but it decides what "the same" means: to compare two unevaluated conditionals, the
  compiler compares their branches. This one holds `F`, and a function that takes and returns an `A`. So it matches only
  where both `F` and `A` do. Were it `never`, an `Apply<F, string>` could pass for an `Apply<F, number>`.

  For the second fault, add a field whose function takes `arg`. In `Kind` it takes `unknown`. A function that takes only
  strings cannot stand for that, so a kind that narrows `arg` is no longer a subtype of `Kind`.
  */
  interface Kind {
    readonly arg: unknown;
    readonly type: unknown;
    readonly takesEveryType: (value: this["arg"]) => void;
  }

  type Apply<F extends Kind, A> = F extends { readonly type: unknown }
    ? (F & { readonly arg: A })["type"]
    : { readonly kind: F; readonly arg: (value: A) => A };

  it("A known kind applies as before", () => {
    interface ListK extends Kind {
      readonly type: this["arg"][];
    }
    expectTypeOf<Apply<ListK, number>>().toEqualTypeOf<number[]>();
  });

  it("An abstract container cannot be forged, nor its content changed", () => {
    // @ts-expect-error Type 'string' is not assignable to type 'Apply<F, number>'
    const forge = <F extends Kind>(): Apply<F, number> => "not a container";

    // @ts-expect-error Type 'Apply<F, string>' is not assignable to type 'Apply<F, number>'
    const change = <F extends Kind>(value: Apply<F, string>): Apply<F, number> => value;
  });

  it("A kind that narrows its argument is refused", () => {
    interface LengthK extends Kind {
      readonly arg: string;
      readonly type: this["arg"]["length"];
    }
    // @ts-expect-error Type 'LengthK' does not satisfy the constraint 'Kind'
    type Refused = Apply<LengthK, number>;
  });

  it("The library's kinds work with the `Apply` that we built", () => {
    /*
    The library's `Kind`, imported here as `LibraryKind`, is this one with four more fields, which the
    [next chapter](03-variance.ts) explains. Its `Apply`, here `LibraryApply`, also has `HasKind` in the second branch.
    The compiler infers type arguments from both branches, which is how a `Box` told it `F` in chapter 1.
    */
    interface ListK extends LibraryKind {
      readonly type: this["arg"][];
    }
    expectTypeOf<Apply<ListK, number>>().toEqualTypeOf<LibraryApply<ListK, number>>();
  });
});
