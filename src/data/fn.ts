import { Reader } from "./reader.js";
import { typeConstructor } from "../given/token/constructor.js";
import { given, rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { FnK, FnK2 } from "../kind/containers.js";
import type { Fix2 } from "../kind/kind2.js";
import { ContravariantFunctor } from "../typeclass/contravariant-functor.js";
import { catchAtOnce, continues, type CatchAll, type EarlyEnd } from "../typeclass/continuation.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { Monoid, monoidOf } from "../typeclass/monoid.js";
import { SemiApplicative } from "../typeclass/semi-applicative.js";
import { Semigroup } from "../typeclass/semigroup.js";
import { Id } from "./id.js";
import { varA, varB } from "../given/token/variables.js";

/**
 * The `Reader` behind each function that the monad made. A chain of `flatMap`s runs as one `Reader`, and so takes
 * no stack. Cast boundary, by `any`: a function is stored only with the reader that has its two types.
 */
const readers = new WeakMap<object, Reader<any, any>>();

function toReader<R, A>(f: (input: R) => A): Reader<R, A> {
  return readers.get(f) ?? Reader.from(f);
}

function toFunction<R, A>(reader: Reader<R, A>): (input: R) => A {
  const f = (input: R): A => reader.run(input);
  readers.set(f, reader);
  return f;
}

/** A function ends early only by a throw, once it is called. Cast boundary, by `any`: each effect here is a function. */
const catchAll: CatchAll = (body: () => any, handle: (end: EarlyEnd) => any) => (input: unknown) =>
  catchAtOnce()(
    () => body()(input),
    (end) => handle({ ...end, raise: () => end.raise })(input),
  );

// Cast boundary, by `any`: one dictionary serves every input type, since it never looks at an input.
const monad = continues(
  { loop: "tailRecM", catchAll },
  makeMonad<FnK<any>>({
    pure: (value) => () => value,
    flatMap: (first, f) => toFunction(toReader(first).flatMap((value) => toReader(f(value)))),
    traverseArray: (items, f) => (input) => Array.from(items, (item) => f(item)(input)),
    tailRecM: (start, f) => (input) => Id.monad.tailRecM(start, (value) => f(value)(input)),
  }),
);

// Cast boundary, by `any`: the monad passes its input on, and never looks at it.
const semigroup = <R, A>(result: Semigroup<A>): Semigroup<(input: R) => A> =>
  SemiApplicative.semigroup<FnK<any>, A>(monad, result);

const monoid = <R, A>(result: Monoid<A>): Monoid<(input: R) => A> =>
  monoidOf<(input: R) => A>(() => result.empty, semigroup<R, A>(result).combine);

const token = typeConstructor("Fn")
  .of2<FnK2>()
  .with((Self) => [
    given(bareMonad(Self(varA)), monad),
    rule(Semigroup(Self(varA, varB)), [Semigroup(varB)], semigroup),
    rule(Monoid(Self(varA, varB)), [Monoid(varB)], monoid),
  ]);

export interface FnCompanion extends Named<typeof token> {
  /** Chains functions that all get the same argument, as `Reader` does. */
  readonly monad: <R>() => Monad<FnK<R>>;
  /** Over the argument, with the result fixed at `A`. */
  readonly contravariantFunctor: <A>() => ContravariantFunctor<Fix2<FnK2, A>>;
  /** Combines the results. */
  readonly semigroup: <R, A>(result: Semigroup<A>) => Semigroup<(input: R) => A>;
  /** Calls both functions and combines their results. Its `empty` always returns the empty result. */
  readonly monoid: <R, A>(result: Monoid<A>) => Monoid<(input: R) => A>;
}

/** The token and the instances of a function of one argument. */
export const Fn: FnCompanion = companion<FnCompanion, typeof token>(token, {
  monad: () => monad,
  contravariantFunctor: <A>() =>
    ContravariantFunctor.make<Fix2<FnK2, A>>({ contramap: (consume, f) => toFunction(toReader(consume).local(f)) }),
  semigroup,
  monoid,
});
