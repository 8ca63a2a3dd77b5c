// Subtyping between type constructors: between their kinds, and in the search.
import { As, given, Num, Pair, rule, scope, Str, typeConstructor, variable } from "kindred-ts";
import type { Apply, FunctionK, Kind, Kind2 } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

// Scala: class Bag[+A]; class SortedBag[+A] extends Bag[A]
interface Bag<A> {
  readonly items: readonly A[];
}
interface SortedBag<A> extends Bag<A> {
  readonly least: A;
}
interface BagK extends Kind {
  readonly type: Bag<this["arg"]>;
}
interface SortedBagK extends Kind {
  readonly type: SortedBag<this["arg"]>;
}

describe("one kind extends another", () => {
  // Scala: def sizeOf[F[x] <: Bag[x], A](bag: F[A])
  it("is checked by a bound", () => {
    const only = <F extends BagK>() => valueOf<Apply<F, number>>();
    expectTypeOf(only<SortedBagK>()).toEqualTypeOf<SortedBag<number>>();
    const sorted = <F extends SortedBagK>() => valueOf<Apply<F, number>>();
    // @ts-expect-error 'BagK' does not satisfy the constraint 'SortedBagK'
    sorted<BagK>();
  });

  it("is used through a FunctionK, while the kind is abstract", () => {
    const first = <F extends Kind, A>(widen: FunctionK<F, BagK>, bag: Apply<F, A>) => widen<A>(bag).items.at(0);
    expectTypeOf(first<SortedBagK, string>((bag) => bag, valueOf())).toEqualTypeOf<string | undefined>();
    // @ts-expect-error Property 'least' is missing
    const narrow: FunctionK<BagK, SortedBagK> = (bag) => bag;
  });
});

describe("a constructor gets the instances of the one that it extends", () => {
  interface Keys<C> {
    readonly keysOf: (collection: C) => string;
  }
  interface KeysK extends Kind {
    readonly type: Keys<this["arg"]>;
  }
  interface ExtendsK extends Kind2 {
    readonly type: As<this["arg1"], this["arg2"]>;
  }
  const Keys = typeConstructor("Keys").of<KeysK>();
  const Extends = typeConstructor("Extends").of2<ExtendsK>();
  const [A, B] = [variable("A"), variable("B")];
  const Bag = typeConstructor("Bag").of<BagK>();
  const SortedBag = typeConstructor("SortedBag").of<SortedBagK>();

  const app = scope(
    given(Keys(Bag(Pair(A, B))), { keysOf: (bag) => bag.items.map(([key]) => String(key)).join() }),
    given(Extends(SortedBag(A), Bag(A)), As.refl()),
    rule(Keys(A), [Extends(A, B), Keys(B)], (evidence, parent) => ({
      keysOf: (collection) => parent.keysOf(evidence.coerce(collection)),
    })),
  );

  it("finds the parent's instance, only where the parent has one", () => {
    app.summon(Keys(SortedBag(Pair(Str, Num)))).keysOf(valueOf<SortedBag<readonly [string, number]>>());
    // @ts-expect-error needed by Keys<Bag<number>>
    app.summon(Keys(SortedBag(Num)));
  });

  it("needs only one rule, for one class", () => {
    const inherited = rule(Keys(SortedBag(A)), [Keys(Bag(A))], (keys) => keys);
    scope(given(Keys(Bag(Num)), valueOf()), inherited).summon(Keys(SortedBag(Num)));
    // @ts-expect-error Property 'least' is missing
    rule(Keys(Bag(A)), [Keys(SortedBag(A))], (keys) => keys);
  });

  it("refuses a claim that is false", () => {
    // @ts-expect-error is not assignable to parameter of type
    given(Extends(Bag(A), SortedBag(A)), As.refl());
  });
});
