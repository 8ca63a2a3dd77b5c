import type { AnyEffect, KindsIn, ValuesIn } from "../data/values/branches.js";
import type { Accepted, GatheredBy, LeavesOpen, StatesErrors } from "../data/values/gather.js";
import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { ComposeK, IdK } from "../kind/combinators.js";
import type { Apply, Kind, Probe } from "../kind/kind.js";
import { mapFields, type FieldsOf, type ModelOf, type RecordOf } from "../kind/record.js";
import { requireFields } from "../support/arguments.js";
import { complete, type Minimal } from "./dictionary.js";
import { bareSemiApplicative, composeSemiApplicatives, type SemiApplicative } from "./semi-applicative.js";
import { traverseByHalves } from "./traverse-array.js";

/** Effects that do not depend on each other's results. `map2` combines two, and `pure` wraps a plain value. */
export interface Applicative<in out F extends Kind> extends SemiApplicative<F> {
  /** An effect that does nothing but give this value, such as `Some(value)`. */
  readonly pure: <A>(value: A) => Apply<F, A>;
  /** Runs an effect for each item. Every `traverse` calls it, so an instance can speed them all up with a loop. */
  readonly traverseArray: <A, B>(items: readonly A[], f: (item: A) => Apply<F, B>) => Apply<F, readonly B[]>;
}

export interface ApplicativeK extends Kind {
  readonly type: Applicative<Extract<this["arg"], Kind>>;
}

export function makeApplicative<F extends Kind>(minimal: Minimal<Applicative<F>, "pure" | "map2">): Applicative<F> {
  const whole: Applicative<F> = complete(minimal, ["pure", "map2"], {
    map: (fa, f) => whole.map2(fa, whole.pure(0), (value) => f(value)),
    map2Lazy: (fa, fb, f) => whole.map2(fa, fb(), f),
    traverseArray: <A, B>(items: readonly A[], f: (item: A) => Apply<F, B>) => traverseByHalves(whole, items, f),
  });
  return whole;
}

export function composeApplicatives<F extends Kind, G extends Kind>(
  outer: Applicative<F>,
  inner: Applicative<G>,
): Applicative<ComposeK<F, G>> {
  return makeApplicative<ComposeK<F, G>>({
    ...composeSemiApplicatives(outer, inner),
    pure: (value) => outer.pure(inner.pure(value)),
  });
}

function traverseRecord<G extends Kind, F extends Kind, Out extends Kind = IdK>(
  applicative: Applicative<G>,
  f: <A>(field: Apply<F, A>, name: string) => Apply<G, Apply<Out, A>>,
): <Model>(record: FieldsOf<F, Model>) => Apply<G, RecordOf<Out, Model>> {
  return <Model>(record: FieldsOf<F, Model>) => {
    requireFields("record", record);
    // A copy, because a lazy effect needs the names again when it finishes.
    const shape = mapFields<F, F, Model>(record, (field) => field);
    type Field = [name: string, value: Apply<F, Probe>];
    type Done = Apply<Out, Probe>;
    // Cast boundary: each field is an `F<A>`, and `f` works for every `A`, so `Probe` can stand for it.
    const fields = Object.entries(shape) as Field[];
    const results = applicative.traverseArray<Field, Done>(fields, ([name, field]) => f<Probe>(field, name));
    return applicative.map(results, (values: readonly Done[]) => {
      let at = 0;
      return mapFields<F, Out, Model>(shape, () => values[at++]!);
    });
  };
}

/**
 * Limits an overload to concrete kinds, when it is intersected with a parameter's type. `Concrete<OptionK>` is
 * `unknown`. For a type parameter it stays unresolved, so no argument fits and the compiler tries the next overload.
 *
 * @inferred
 */
export type Concrete<F> = [F] extends [never] ? never : unknown;

/** `KindsOfFields<[Either<"a", 1>, Either<"b", 2>]>` is `EitherK<"a"> | EitherK<"b">`. It takes a record too. */
type KindsOfFields<Effects> = KindsIn<
  Extract<Effects extends readonly unknown[] ? Effects[number] : Effects[keyof Effects], AnyEffect>
>;

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareApplicative = builtIn(
  typeConstructor("Applicative").extends(bareSemiApplicative).ofKind<ApplicativeK>(),
);

export interface ApplicativeCompanion extends Named<typeof bareApplicative> {
  /** Builds an instance from `pure` and `map2`, and derives the other operations. */
  readonly make: <F extends Kind>(minimal: Minimal<Applicative<F>, "pure" | "map2">) => Applicative<F>;
  /**
   * Turns a record or a tuple of effects into an effect of the record or tuple.
   *
   * @example
   * Applicative.all(Option.monad, { n: Option.some(1), s: Option.some("a") }); // => Some({ n: 1, s: 'a' })
   */
  readonly all: {
    // For a concrete kind, such as `OptionK`: `ModelOf` extracts each field's type from its effect.
    // Cast boundary, by `any`: it is only in bounds, since no other type fits an `F` of every variance. No result has
    // it.
    <F extends Kind, const Effects extends { readonly [Name in keyof Effects]-?: Apply<F, any> }>(
      applicative: Applicative<F> & NoInfer<Concrete<F> & StatesErrors<F>>,
      effects: Effects,
    ): Apply<F, ModelOf<F, Effects>>;
    // For an applicative that has no type arguments, such as `Either.monad()`: it gathers the errors of the fields.
    <F extends Kind, const Effects extends { readonly [Name in keyof Effects]-?: AnyEffect }>(
      applicative: Applicative<F> & NoInfer<LeavesOpen<F>>,
      effects: Effects & NoInfer<[KindsOfFields<Effects>] extends [Accepted<F>] ? unknown : never>,
    ): Apply<GatheredBy<F, KindsOfFields<Effects>>, { [Name in keyof Effects]: ValuesIn<Effects[Name]> }>;
    // For a kind that is a type parameter: the checker infers the types by matching `Apply<F, A>`.
    <F extends Kind, Model extends [] | {}>(applicative: Applicative<F>, effects: FieldsOf<F, Model>): Apply<F, Model>;
    /** No call matches this overload. The compiler reports only the last of four, so this one supplies the message. */
    <F extends Kind, Message extends "a record or a tuple of this applicative's effects, with errors that fit it">(
      applicative: Applicative<F>,
      effects: Message,
    ): never;
  };
  /** Runs an effect for each field of a `RecordOf`. The record comes in a second call, so that its type is inferred. */
  readonly traverseRecord: <G extends Kind, F extends Kind, Out extends Kind = IdK>(
    applicative: Applicative<G>,
    f: <A>(field: Apply<F, A>, name: string) => Apply<G, Apply<Out, A>>,
  ) => <Model>(record: FieldsOf<F, Model>) => Apply<G, RecordOf<Out, Model>>;
  /** The instance for one effect inside another, `F<G<A>>`. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Applicative<F>,
    inner: Applicative<G>,
  ) => Applicative<ComposeK<F, G>>;
}

export const Applicative: ApplicativeCompanion = /* @__PURE__ */ companion<
  ApplicativeCompanion,
  typeof bareApplicative
>(bareApplicative, {
  make: makeApplicative,
  // Cast boundary: the overloads of `all` differ only in how they infer each field's type from its effect.
  all: ((applicative: Applicative<any>, effects: object) =>
    traverseRecord<any, any>(applicative, (effect) => effect)(effects)) as ApplicativeCompanion["all"],
  traverseRecord,
  compose: composeApplicatives,
});
