import type { Either } from "./either.js";
import { NonEmptyArr } from "./non-empty-arr.js";
import { Option } from "./option.js";
import type { EitherK, ErrorsIn } from "./values/index.js";
import type { Apply, Kind } from "../kind/index.js";
import { given, rule, variable, type Named } from "../given/token/index.js";
import { catchAtOnce, continues } from "../typeclass/continuation.js";
import {
  Bifunctor,
  Eq,
  Hash,
  MonadError,
  Ord,
  Parallel,
  Semigroup,
  Show,
  Traversable,
  type Applicative,
} from "../typeclass/index.js";
import { companion, fillIn } from "../given/token/define.js";
import {
  after,
  bareIor,
  bimap,
  both,
  flatMap,
  left,
  right,
  type Ior as IorValue,
  type IorK,
  type IorK2,
} from "./values/ior.js";
import type { TypeFacts } from "../given/token/facts.js";
import type { AnyEffect, OrBranches, ValuesIn } from "./values/branches.js";
import { requireOperations } from "../support/operations.js";

/**
 * An error, a value, or both, such as a result with warnings: an {@link IorLeft}, {@link IorRight} or {@link IorBoth}.
 */
export type Ior<E, A> = IorValue<E, A>;

const RANK = { left: 0, right: 1, both: 2 };

const eq = <E, A>(error: Eq<E>, item: Eq<A>): Eq<Ior<E, A>> =>
  Eq.make({
    equals: (a, b) =>
      a.tag === b.tag &&
      (a.tag === "right" || b.tag === "right" || error.equals(a.error, b.error)) &&
      (a.tag === "left" || b.tag === "left" || item.equals(a.value, b.value)),
  });

const ord = <E, A>(error: Ord<E>, item: Ord<A>): Ord<Ior<E, A>> =>
  Ord.make({
    compare: (a, b) =>
      Math.sign(RANK[a.tag] - RANK[b.tag]) ||
      (a.tag === "right" || b.tag === "right" ? 0 : error.compare(a.error, b.error)) ||
      (a.tag === "left" || b.tag === "left" ? 0 : item.compare(a.value, b.value)),
  });

const hash = <E, A>(error: Hash<E>, item: Hash<A>): Hash<Ior<E, A>> =>
  Hash.make({
    equals: eq(error, item).equals,
    hash: (ior) =>
      Hash.combine(
        Hash.combine(RANK[ior.tag], ior.tag === "right" ? 0 : error.hash(ior.error)),
        ior.tag === "left" ? 0 : item.hash(ior.value),
      ),
  });

const show = <E, A>(error: Show<E>, item: Show<A>): Show<Ior<E, A>> =>
  Show.make({
    show: (ior) =>
      String(
        bimap(
          ior,
          (each) => error.show(each),
          (each) => item.show(each),
        ),
      ),
  });

const same = <A>(value: A): A => value;

/** Keeps the errors of both sides. `f` gets their values, if either has one. */
export function alignIors<E, A, B, C>(
  errors: Semigroup<E>,
  a: Ior<E, A>,
  b: Ior<E, B>,
  f: (values: Ior<A, B>) => C,
): Ior<E, C> {
  const later =
    a.tag === "left"
      ? bimap(b, same, (value) => f(right(value)))
      : b.tag === "left"
        ? both(b.error, f(left(a.value)))
        : bimap(b, same, (value) => f(both(a.value, value)));
  return a.tag === "right" ? later : after(errors, a.error, later);
}

/** The one side that is there, or both combined. */
export function merge<A>(semigroup: Semigroup<A>, sides: Ior<A, A>): A {
  if (sides.tag === "both") return semigroup.combine(sides.error, sides.value);
  return sides.tag === "left" ? sides.error : sides.value;
}

const semigroup = <E, A>(errors: Semigroup<E>, items: Semigroup<A>): Semigroup<Ior<E, A>> =>
  Semigroup.make({ combine: (a, b) => alignIors(errors, a, b, (values) => merge(items, values)) });

function monad<E>(errors: Semigroup<E>): MonadError<IorK<E>, E> {
  requireOperations("errors", errors, "combine");
  const instance = MonadError.make<IorK<E>, E>({
    pure: right,
    map: (ior, f) => bimap(ior, same, f),
    flatMap: (ior, f) => flatMap(errors, ior, f),
    raiseError: left,
    handleErrorWith: (ior, handle) => (ior.tag === "left" ? handle(ior.error) : ior),
    tailRecM<A, B>(start: A, f: (value: A) => Ior<E, Either<A, B>>) {
      // The errors are combined at the end, by halves: one at a time would copy an array of errors in each round.
      const earlier: E[] = [];
      const finish = (last: Ior<E, B>): Ior<E, B> =>
        NonEmptyArr.from(earlier).match({
          none: () => last,
          some: (all) => after(errors, NonEmptyArr.combineAll(errors, all), last),
        });
      for (let step = f(start); ; step = f(step.value.error)) {
        if (step.tag === "left") return finish(left(step.error));
        if (step.tag === "both") earlier.push(step.error);
        if (step.value.tag === "right") return finish(right(step.value.value));
      }
    },
  });
  return continues({ loop: "tailRecM", catchAll: catchAtOnce("left") }, instance);
}

function parallel<E>(errors: Semigroup<E>): Parallel<IorK<E>> {
  const inTurn = monad(errors);
  return Parallel.make<IorK<E>>({
    monad: inTurn,
    map2: (a, b, f) =>
      a.tag === "left" && b.tag !== "right" ? left(errors.combine(a.error, b.error)) : inTurn.map2(a, b, f),
  });
}

const traversable = <E>(): Traversable<IorK<E>> =>
  Traversable.make<IorK<E>>({
    traverse: <G extends Kind, A, B>(applicative: Applicative<G>, ior: Ior<E, A>, f: (value: A) => Apply<G, B>) =>
      ior.tag === "left"
        ? applicative.pure<Ior<E, B>>(left(ior.error))
        : applicative.map<B, Ior<E, B>>(f(ior.value), (value) => bimap(ior, same, () => value)),
  });

const bifunctor = Bifunctor.make<IorK2>({ bimap });

const fromEither = <E, A>(either: Either<E, A>): Ior<E, A> =>
  either.tag === "left" ? left(either.error) : right(either.value);

function fromOptions<E, A>(error: Option<E>, value: Option<A>): Option<Ior<E, A>> {
  if (error.tag === "some")
    return Option.some(value.tag === "some" ? both(error.value, value.value) : left(error.value));
  return value.tag === "some" ? Option.some(right(value.value)) : Option.none;
}

const [E, A] = [variable("E"), variable("A")];

const facts: TypeFacts = {
  holds: "object",
  writes: ["object"],
  contents: (ior: Ior<unknown, unknown>) => [
    ior.tag === "right" ? [] : [ior.error],
    ior.tag === "left" ? [] : [ior.value],
  ],
};

const token = fillIn(bareIor, facts).with((Self) => [
  rule(Eq(Self(E, A)), [Eq(E), Eq(A)], eq),
  rule(Ord(Self(E, A)), [Ord(E), Ord(A)], ord),
  rule(Hash(Self(E, A)), [Hash(E), Hash(A)], hash),
  rule(Show(Self(E, A)), [Show(E), Show(A)], show),
  rule(Semigroup(Self(E, A)), [Semigroup(E), Semigroup(A)], semigroup),
  rule(MonadError(Self(E), E), [Semigroup(E)], monad),
  rule(Parallel(Self(E)), [Semigroup(E)], parallel),
  rule(Traversable(Self(E)), [], traversable),
  given(Bifunctor(Self), bifunctor),
]);

export interface IorCompanion extends Named<typeof token> {
  /** An error with no value. */
  readonly left: <E>(error: E) => Ior<E, never>;
  /** A value with no error. */
  readonly right: <A>(value: A) => Ior<never, A>;
  /**
   * A value together with an error, such as a warning.
   *
   * @example
   * Ior.both(["rounded"], 3).flatMap((n) => Ior.both(["doubled"], n * 2)); // => Ior.Both([ 'rounded', 'doubled' ], 6)
   */
  readonly both: <E, A>(error: E, value: A) => Ior<E, A>;
  /** A `Left` becomes an error alone, and a `Right` a value alone. */
  readonly fromEither: <E, A, Given extends AnyEffect = never>(
    either: OrBranches<Either<E, A>, Given, EitherK<unknown>>,
  ) => Ior<E | ErrorsIn<Given>, A | ValuesIn<Given>>;
  /** The value if it passes the test, and otherwise only the error. A type guard narrows the value. */
  readonly fromPredicate: {
    <A, B extends A, E>(value: A, test: (value: A) => value is B, error: (value: A) => E): Ior<E, B>;
    <A, E>(value: A, test: (value: A) => boolean, error: (value: A) => E): Ior<E, A>;
  };
  /** `None` where both are missing. */
  readonly fromOptions: <E, A>(error: Option<E>, value: Option<A>) => Option<Ior<E, A>>;
  /** Equal where the two are of the same case, with equal errors and equal values. */
  readonly eq: <E, A>(error: Eq<E>, item: Eq<A>) => Eq<Ior<E, A>>;
  /** Sorts by case, as left, right, both; then by the error, and then by the value. */
  readonly ord: <E, A>(error: Ord<E>, item: Ord<A>) => Ord<Ior<E, A>>;
  /** Mixes the hashes of the error and the value, whichever are there. */
  readonly hash: <E, A>(error: Hash<E>, item: Hash<A>) => Hash<Ior<E, A>>;
  /** Prints the case, with the error and the value as the two instances show them. */
  readonly show: <E, A>(error: Show<E>, item: Show<A>) => Show<Ior<E, A>>;
  /** Combines errors with errors, and values with values. */
  readonly semigroup: <E, A>(errors: Semigroup<E>, items: Semigroup<A>) => Semigroup<Ior<E, A>>;
  /** Gathers errors, up to the first step that has no value. */
  readonly monad: <E>(errors: Semigroup<E>) => MonadError<IorK<E>, E>;
  /** Its applicative gathers the errors of every step, also after one that has no value. */
  readonly parallel: <E>(errors: Semigroup<E>) => Parallel<IorK<E>>;
  /** Runs the effect for the value, if there is one, and keeps the error. */
  readonly traversable: <E>() => Traversable<IorK<E>>;
  /** `bimap` changes the error by its first function and the value by its second, whichever are there. */
  readonly bifunctor: Bifunctor<IorK2>;
}

export const Ior: IorCompanion = companion<IorCompanion, typeof token>(token, {
  left,
  right,
  both,
  fromEither: fromEither,
  fromPredicate: <A, E>(value: A, test: (value: A) => boolean, error: (value: A) => E): Ior<E, A> =>
    test(value) ? right(value) : left(error(value)),
  fromOptions,
  eq,
  ord,
  hash,
  show,
  semigroup,
  monad,
  parallel,
  traversable,
  bifunctor,
});
