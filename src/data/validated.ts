import {
  bareValidated,
  invalidAll,
  valid,
  type Validated as ValidatedValue,
  type ValidatedK,
  type ValidatedK2,
} from "./values/validated.js";
import { Either } from "./either.js";
import type { AnyEffect, ErrorsIn, OrBranches, ValuesIn } from "./values/branches.js";
import type { EitherK } from "./values/either.js";
import type { Unstated } from "./values/gather.js";
import { isNonEmpty } from "./values/non-empty.js";
import { given } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import { bareApplicative, makeApplicative, type Applicative } from "../typeclass/applicative.js";
import { bareBifunctor, Bifunctor } from "../typeclass/bifunctor.js";
import { Eq } from "../typeclass/eq.js";
import { Hash } from "../typeclass/hash.js";
import { Ord } from "../typeclass/ord.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { liftedGivens2, showInside, type Lifted2 } from "./instance/container2.js";
import { sequence } from "./instance/sequence.js";
import { varA } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";

/** A value, or every error that stopped it: a {@link Valid} or an {@link Invalid}. */
export type Validated<E, A> = ValidatedValue<E, A>;

/** Builds the value again from its fields, so that the instances also take a structured clone, which has no methods. */
const withMethods = <E, A>(validated: Validated<E, A>): Validated<E, A> =>
  validated.tag === "valid" ? valid(validated.value) : invalidAll(validated.errors);

const toEither = <E, A>(validated: Validated<E, A>): Either<readonly E[], A> => withMethods(validated).toEither();

const fromEither = <E, A>(either: Either<E, A>): Validated<E, A> =>
  either.tag === "left" ? invalidAll([either.error]) : valid(either.value);

const bifunctor: Bifunctor<ValidatedK2> = Bifunctor.make<ValidatedK2>({
  bimap: (validated, first, second) => withMethods(validated).mapError(first).map(second),
});

const lifted: Lifted2<ValidatedK2> = {
  eq: (error, item) => Eq.contramap(Either.eq(sequence.eq(error), item), (validated) => toEither(validated)),
  ord: (error, item) => Ord.contramap(Either.ord(sequence.ord(error), item), (validated) => toEither(validated)),
  hash: (error, item) => Hash.contramap(Either.hash(sequence.hash(error), item), (validated) => toEither(validated)),
  show: showInside(bifunctor),
};

// Cast boundary, by `any`: one dictionary serves every error type, since it never looks at an error.
type AnyValidatedK = ValidatedK<any>;

// Cast boundary, by `any`: it lists errors, and never looks at one.
const applicative = makeApplicative<AnyValidatedK>({
  pure: valid,
  map: (validated, f) => withMethods(validated).map(f),
  map2: (a, b, f) =>
    a.tag === "invalid" && b.tag === "invalid"
      ? invalidAll([...a.errors, ...b.errors])
      : withMethods(a).andThen((x) => withMethods(b).map((y) => f(x, y))),
  traverseArray<A, B>(items: readonly A[], f: (item: A) => Validated<any, B>) {
    const [errors, results]: [unknown[], B[]] = [[], []];
    for (const item of items) {
      const result = f(item);
      if (result.tag === "valid") results.push(result.value);
      else for (const error of result.errors) errors.push(error);
    }
    return isNonEmpty(errors) ? invalidAll(errors) : valid(results);
  },
});

// Cast boundary, by `any`: it passes errors on, and never looks at one.
const traversable = makeTraversable<AnyValidatedK>({
  traverse: <G extends Kind, A, B>(
    outer: Applicative<G>,
    validated: Validated<any, A>,
    f: (value: A) => Apply<G, B>,
  ) =>
    validated.tag === "valid"
      ? outer.map<B, Validated<any, B>>(f(validated.value), valid)
      : outer.pure<Validated<any, B>>(invalidAll(validated.errors)),
});

const facts: TypeFacts = {
  holds: "object",
  writes: ["object"],
  contents: (it: Validated<unknown, unknown>) => (it.tag === "valid" ? [[], [it.value]] : [it.errors, []]),
};

const token = fillIn(bareValidated, facts).with((Self) => [
  ...liftedGivens2(Self, lifted),
  given(bareApplicative(Self(varA)), applicative),
  given(bareTraversable(Self(varA)), traversable),
  given(bareBifunctor(Self), bifunctor),
]);

/** Makes `Validated` values, holds their instances, and is their token. */
export interface ValidatedCompanion extends Named<typeof token>, Lifted2<ValidatedK2> {
  /** A value that passed its checks. */
  readonly valid: <A>(value: A) => Validated<never, A>;
  /** A failure with one error or more. Combined with another failure, it keeps the errors of both. */
  readonly invalid: <E>(error: E, ...more: E[]) => Validated<E, never>;
  /** The error of a `Left` is one error, even if it is a list. */
  readonly fromEither: <E, A, Given extends AnyEffect = never>(
    either: OrBranches<Either<E, A>, Given, EitherK<unknown>>,
  ) => Validated<E | ErrorsIn<Given>, A | ValuesIn<Given>>;
  /** The value if it passes the test, and otherwise the one error. A type guard narrows the value. */
  readonly fromPredicate: {
    <A, B extends A, E>(value: A, test: (value: A) => value is B, error: (value: A) => E): Validated<E, B>;
    <A, E>(value: A, test: (value: A) => boolean, error: (value: A) => E): Validated<E, A>;
  };
  /** Gathers the errors of every step, in order. Without a type argument, `traverse` and `all` infer their type. */
  readonly applicative: <E = Unstated>() => Applicative<ValidatedK<E>>;
  /** Runs the effect for a valid value. An invalid one runs none, and keeps its errors. */
  readonly traversable: <E>() => Traversable<ValidatedK<E>>;
  /** `bimap` changes each error by its first function, or the valid value by its second. */
  readonly bifunctor: Bifunctor<ValidatedK2>;
}

export const Validated: ValidatedCompanion = companion<ValidatedCompanion, typeof token>(token, {
  valid,
  invalid: (error, ...more) => invalidAll([error, ...more]),
  // Cast boundary: every branch of the argument is an `Either`.
  fromEither: fromEither as ValidatedCompanion["fromEither"],
  fromPredicate: <A, E>(value: A, test: (value: A) => boolean, error: (value: A) => E) =>
    test(value) ? valid(value) : invalidAll<E>([error(value)]),
  ...lifted,
  applicative: () => applicative,
  traversable: () => traversable,
  bifunctor,
});
