// Each exported type of the kind layer on `any`, `never`, `unknown`, a union and an abstract parameter.
import { As, Exists, Is, mapRecord, Option } from "kindred-ts";
import type * as K from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

/** Identity, which tells `any` and `never` from every other type. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Union = string | number;
declare function same<A, B>(...proof: Same<A, B> extends true ? [] : [never]): void;
declare function fits<_From extends To, To>(): void;

interface TripleK extends K.Kind3 {
  readonly type: [this["arg1"], this["arg2"], this["arg3"]];
}
interface ListK extends K.BoundedKind<unknown> {
  readonly type: this["arg"][];
}
interface Holder<A> {
  readonly T?: K.Defined<A>;
}
interface Open {
  readonly T?: K.Abstract;
}

/** Every type that takes a plain type as its argument, beside what it should come to. */
type Applied<A> = [
  K.Apply<K.IdK, A>,
  K.Apply<K.ConstK<A>, 1>,
  K.Apply<K.ArrayK, A>,
  K.Apply<K.SetK, A>,
  K.Apply<K.NativeMapK<A>, A>,
  K.Apply<K.DictK, A>,
  K.Apply<K.IterableK, A>,
  K.Apply<K.PromiseK, A>,
  K.Apply<K.PairK<A>, A>,
  K.Apply<K.FnK<A>, A>,
  K.Apply<K.ComposeK<K.ArrayK, K.SetK>, A>,
  K.Apply<K.ProductK<K.IdK, K.SetK>, A>,
  K.Apply<K.Product3K<K.IdK, K.IdK, K.SetK>, A>,
  K.Apply2<K.NativeMapK2, A, 1>,
  K.Apply2<K.FlipK<K.PairK2>, A, 1>,
  K.Apply<K.Fix1<K.FnK2, A>, 1>,
  K.Apply<K.Fix2<K.FnK2, A>, 1>,
  K.Apply3<TripleK, A, A, A>,
  K.Apply2<K.Fix1Of3<TripleK, A>, 1, 2>,
  K.Apply2<K.Fix2Of3<TripleK, A>, 1, 2>,
  K.Apply2<K.Fix3Of3<TripleK, A>, 1, 2>,
  K.Covariant<A>,
  K.Contravariant<A>,
  K.Invariant<A>,
  K.RecordOf<K.ArrayK, { a: A }>["a"],
  K.FieldsOf<K.ArrayK, { a: A }>["a"],
  K.Member<Holder<A>, "T">,
  K.Member<{ T?: K.Abstract<A> }, "T">,
  K.Member<K.Aux<Open, "T", A>, "T">,
  K.Member<{ T?: K.Interval<never, A> }, "T">,
];
type Expected<A> = [
  A,
  A,
  readonly A[],
  ReadonlySet<A>,
  ReadonlyMap<A, A>,
  Readonly<Record<string, A>>,
  Iterable<A>,
  Promise<A>,
  readonly [A, A],
  (input: A) => A,
  readonly ReadonlySet<A>[],
  readonly [A, ReadonlySet<A>],
  readonly [A, A, ReadonlySet<A>],
  ReadonlyMap<A, 1>,
  readonly [1, A],
  (input: A) => 1,
  (input: 1) => A,
  [A, A, A],
  [A, 1, 2],
  [1, A, 2],
  [1, 2, A],
  () => A,
  (value: A) => void,
  (value: A) => A,
  readonly A[],
  readonly A[],
  A,
  A,
  A,
  A,
];

/** Every projection, each of which should give back `A`. */
type Projected<A> = [
  K.ArgOf<K.ArrayK, readonly A[]>,
  K.ModelOf<K.ArrayK, { a: readonly A[] }>["a"],
  K.LowerMember<Holder<A>, "T">,
  K.TypeOf<K.Key<A>>,
  K.ApplyBounded<ListK, A>[number],
  K.Apply<K.UnboundK<ListK>, A>[number],
];
type Unchanged<A> = [A, A, A, A, A, A];

describe("an extreme argument", () => {
  it("passes through every application", <A>() => {
    same<Applied<any>, Expected<any>>();
    same<Applied<never>, Expected<never>>();
    same<Applied<unknown>, Expected<unknown>>();
    same<Applied<Union>, Expected<Union>>();
    fits<Applied<A>, Expected<A>>();
    fits<Expected<A>, Applied<A>>();
  });

  it("comes back from every projection", <A>() => {
    same<Projected<any>, Unchanged<any>>();
    same<Projected<never>, Unchanged<never>>();
    same<Projected<unknown>, Unchanged<unknown>>();
    same<Projected<Union>, Unchanged<Union>>();
    fits<Projected<A>[3], A>();
    fits<K.ApplyBounded<ListK, A>, unknown[]>();
  });

  it("is kept by the types that hold one", <A>() => {
    type Holders<X> = [K.Is<X, X>, K.As<X, X>, K.TypeArg<X>, K.Bivariant<X>, K.HasKind<K.IdK, X>, K.Bounds<X, X>];
    type Held<H> = H extends [
      K.Is<infer T, any>,
      K.As<any, infer U>,
      K.TypeArg<infer V>,
      K.Bivariant<infer W>,
      K.HasKind<K.IdK, infer X>,
      K.Bounds<any, infer Y>,
    ]
      ? [T, U, V, W, X, Y]
      : "no match";
    same<Held<Holders<any>>, Unchanged<any>>();
    same<Held<Holders<unknown>>, Unchanged<unknown>>();
    same<Held<Holders<Union>>, Unchanged<Union>>();
    same<K.As<never, 1> extends K.As<infer T, 1> ? T : "no match", never>();
    const evidence: [K.Is<A, A>, K.As<A, unknown>, K.As<never, A>] = [Is.refl(), As.refl<A>(), As.refl<never>()];
    // @ts-expect-error 'Is<never, never>' is not assignable to type 'Is<never, unknown>'
    const unequal: K.Is<never, unknown> = Is.refl<never>();
  });

  it("can be the bound of an existential", <F extends K.Kind, G extends K.Kind2, A>() => {
    same<K.Wildcard<K.IdK, any>, any>();
    same<K.Wildcard<K.IdK, never>, never>();
    same<K.Wildcard<K.IdK>, unknown>();
    fits<K.Exists<K.IdK, Union>["value"], Union>();
    same<K.Exists<K.IdK, any>["value"], any>();
    same<K.Exists<K.IdK, never>["value"], never>();
    const widened: K.Exists<F> = valueOf<K.Exists<F, A>>().open((value) => Exists.pack<F>()(value));
    const two: K.Exists2<G> = Exists.pack2<G>()<any, never>(valueOf<K.Apply2<G, any, never>>());
    // @ts-expect-error is not assignable to type 'Exists<F, A>'
    const narrowed: K.Exists<F, A> = widened;
    // @ts-expect-error is not assignable to type 'Exists<ArrayK, unknown>'
    const otherKind: K.Exists<K.ArrayK> = valueOf<K.Exists<K.IdK>>();
    // @ts-expect-error is not assignable to type 'Exists2<G, "subtype", unknown>'
    const related: K.Exists2<G, "subtype"> = two;
  });

  it("can be the base of a newtype, unless it could be null", <A extends {}>() => {
    same<K.Newtype<"N", any>, any>();
    same<K.Newtype<"N", never>, never>();
    fits<K.Newtype<"N", Union>, Union>();
    fits<K.TypeOf<K.NewtypeCompanion<"N", A>>, A & K.Brand<"N">>();
    // @ts-expect-error Type 'unknown' does not satisfy the constraint '{}'
    type Refused = K.Newtype<"N", unknown>;
  });
});

describe("an extreme kind", () => {
  type NoKind = K.Misuse<"VarianceOf needs a kind, not any or never">;

  it("distributes as a union, of which `never` is the empty one", () => {
    same<K.Apply<K.IdK | K.ArrayK, 1>, 1 | readonly 1[]>();
    same<K.Apply2<K.PairK2 | K.FnK2, 1, 2>, readonly [1, 2] | ((input: 1) => 2)>();
    same<K.VarianceOf<K.IdK | K.KeyK>, "covariant" | "invariant">();
    same<[K.Apply<never, 1>, K.Apply2<never, 1, 2>, K.Apply3<never, 1, 2, 3>], [never, never, never]>();
    same<
      [K.Apply<any, 1>, K.Apply2<any, 1, 2>, K.Apply3<any, 1, 2, 3>, K.ApplyBounded<any, 1>],
      [any, any, any, any]
    >();
    same<[K.VarianceOf<any>, K.VarianceOf<never>], [NoKind, NoKind]>();
    same<ReturnType<K.FunctionK<K.IdK, any>>, any>();
    same<K.Entry<K.KeyK, K.ConstK<1> | K.ConstK<2>>[1], 1 | 2>();
    // @ts-expect-error Type 'unknown' does not satisfy the constraint 'Kind'
    type Refused = K.Apply<unknown, 1>;
    // @ts-expect-error VarianceOf needs a kind, not any or never
    type Unmeasured = K.AssertVariance<any, "covariant">;
  });

  it("has a variance for each parameter", () => {
    same<K.VarianceOf<K.ConstK<unknown>>, "bivariant">();
    same<K.VarianceOf<K.ConstK<never>>, "bivariant">();
    interface MixedK extends K.Kind3 {
      readonly type: [K.Covariant<this["arg1"]>, K.Contravariant<this["arg2"]>, K.Invariant<this["arg3"]>];
    }
    same<K.VarianceOf<MixedK>, ["covariant", "contravariant", "invariant"]>();
    // @ts-expect-error is not assignable to type 'ExactKind<ConstK<unknown>>'
    const confused: K.ExactKind<K.ConstK<unknown>> = valueOf<K.ExactKind<K.IdK>>();
  });
});

describe("misuse gives a sentence", () => {
  it("in place of a projection", () => {
    type NotApplied = K.Misuse<"ArgOf: this type is not an application of this kind">;
    same<[K.ArgOf<K.ArrayK, string>, K.ArgOf<K.ArrayK, unknown>], [NotApplied, NotApplied]>();
    same<K.ModelOf<K.ArrayK, { a: string }>["a"], NotApplied>();
    // @ts-expect-error TypeOf needs the type of a token, a key or a newtype
    const value: K.TypeOf<string> = "a";
  });

  it("for a member that is not there", () => {
    // @ts-expect-error has no properties in common with type 'HasMember<"U">'
    type Missing = K.Member<Open, "U">;
    // @ts-expect-error does not satisfy the constraint
    type PlainField = K.Member<{ T: string }, "T">;
    // @ts-expect-error does not satisfy the constraint
    type Unknown = K.LowerMember<unknown, "T">;
  });
});

describe("members and records of unions", () => {
  it("leave at the union, and enter at the intersection", () => {
    same<K.Member<Holder<1 | 2> | Holder<2 | 3>, "T">, 1 | 2 | 3>();
    same<K.LowerMember<Holder<1 | 2> | Holder<2 | 3>, "T">, 2>();
    same<[K.Member<any, "T">, K.Member<never, "T">], [any, never]>();
  });

  it("keep the undefined of an optional field, and work on an abstract model", <Model>() => {
    same<K.RecordOf<K.IdK, { a?: 1 }>, { readonly a: 1 | undefined }>();
    const toLists = mapRecord<K.OptionK, K.ArrayK>(() => []);
    const mapped: K.RecordOf<K.ArrayK, Model> = toLists<Model>(valueOf<K.RecordOf<K.OptionK, Model>>());
    expectTypeOf(toLists({ a: Option.some(1) })).toEqualTypeOf<{ readonly a: readonly number[] }>();
    // @ts-expect-error is not assignable to parameter of type
    toLists(valueOf<{ a?: Option<number> }>());
  });
});

describe("the lattice's tables agree with what the checker measures", () => {
  interface Kinds {
    bivariant: K.ConstK<1>;
    covariant: K.FnK<1>;
    contravariant: K.Fix2<K.FnK2, 1>;
    invariant: K.KeyK;
  }
  type Each<Cell extends K.Kind2> = {
    [V in K.Variance]: { [W in K.Variance]: K.Apply2<Cell, V, W> }[K.Variance];
  }[K.Variance];
  type KindOf<V> = Kinds[V & K.Variance];
  type Agrees<V, W> = [V, W, KindOf<V>, KindOf<W>] extends [
    infer X extends K.Variance,
    infer Y extends K.Variance,
    infer F extends K.Kind,
    infer G extends K.Kind,
  ]
    ? | Same<K.MeetVariance<X, Y>, K.VarianceOf<K.ProductK<F, G>>>
      | Same<K.ComposeVariance<X, Y>, K.VarianceOf<K.ComposeK<F, G>>>
      // Absorption pins the join to the meet.
      | Same<K.JoinVariance<X, K.MeetVariance<X, Y>>, X>
      | Same<K.MeetVariance<X, K.JoinVariance<X, Y>>, X>
      | Same<K.JoinVariance<X, Y>, K.JoinVariance<Y, X>>
    : false;
  interface AgreesK extends K.Kind2 {
    readonly type: Agrees<this["arg1"], this["arg2"]>;
  }

  it("on all sixteen pairs, and on extremes", <V extends K.Variance>() => {
    same<Each<AgreesK>, true>();
    same<K.MeetVariance<"covariant", "covariant" | "contravariant">, "covariant" | "invariant">();
    same<
      [K.MeetVariance<never, "covariant">, K.JoinVariance<never, "covariant">, K.ComposeVariance<never, "covariant">],
      [never, never, never]
    >();
    fits<K.MeetVariance<V, V> | K.JoinVariance<V, V> | K.ComposeVariance<V, V>, K.Variance>();
    same<
      [K.MeetVariance<"invariant", any>, K.JoinVariance<"bivariant", any>, K.ComposeVariance<"bivariant", any>],
      ["invariant", "bivariant", "bivariant"]
    >();
    // @ts-expect-error does not satisfy the constraint 'Variance'
    type Refused = K.MeetVariance<unknown, "covariant">;
  });
});
