import { Id } from "../data/id.js";
import { Fn } from "../data/fn.js";
import { bareNonEmptyArr, stillNonEmpty, type NonEmptyArrK } from "../data/values/non-empty.js";
import { Eval, type EvalK } from "../data/eval.js";
import { Writer, type WriterK } from "../data/writer.js";
import type { IdK } from "../kind/combinators.js";
import type { FnK, PairK } from "../kind/containers.js";
import type { Apply, Kind } from "../kind/kind.js";
import { barePair } from "../given/token/built-in.js";
import { builder } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { given, rule } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { varA } from "../given/token/variables.js";
import { complete, type Minimal } from "../typeclass/dictionary.js";
import { bareFunctor, type Functor } from "../typeclass/functor.js";
import { Monoid } from "../typeclass/monoid.js";

/**
 * A container with one position in focus. In a `NonEmptyArr`, the focus is the first item, and it sees those after it.
 */
export interface Comonad<in out F extends Kind> extends Functor<F> {
  /** The value in focus. */
  readonly extract: <A>(fa: Apply<F, A>) => A;
  /** Calls `f` with each position in focus, and puts the result at that position. */
  readonly coflatMap: <A, B>(fa: Apply<F, A>, f: (context: Apply<F, A>) => B) => Apply<F, B>;
  /** Puts at each position the container with that position in focus: `[1, 2]` becomes `[[1, 2], [2]]`. */
  readonly coflatten: <A>(fa: Apply<F, A>) => Apply<F, Apply<F, A>>;
}

export interface ComonadK extends Kind {
  readonly type: Comonad<Extract<this["arg"], Kind>>;
}

function make<F extends Kind>(minimal: Minimal<Comonad<F>, "extract" | "coflatMap">): Comonad<F> {
  const whole: Comonad<F> = complete(minimal, ["extract", "coflatMap"], {
    map: <A, B>(fa: Apply<F, A>, f: (value: A) => B) =>
      whole.coflatMap<A, B>(fa, (context) => f(whole.extract<A>(context))),
    coflatten: <A>(fa: Apply<F, A>) => whole.coflatMap<A, Apply<F, A>>(fa, (context) => context),
  });
  return whole;
}

const id = make<IdK>({ extract: (value) => value, coflatMap: (value, f) => f(value) });

const nonEmptyArr = make<NonEmptyArrK>({
  extract: (items) => items[0],
  map: (items, f) => stillNonEmpty(items.map((item) => f(item))),
  coflatMap: (items, f) => stillNonEmpty(items.map((_, at) => f(stillNonEmpty(items.slice(at))))),
});

const evaluation = make<EvalK>({
  extract: (steps) => steps.run(),
  map: (steps, f) => steps.map(f),
  // `f` gets the finished value: to run `steps` inside `f` would nest one run in another for each link of a chain.
  coflatMap: (steps, f) => steps.map((value) => f(Eval.pure(value))),
});

const writer = <W>(): Comonad<WriterK<W>> =>
  make<WriterK<W>>({
    extract: (steps) => steps.run()[1],
    map: (steps, f) => steps.map(f),
    coflatMap: (steps, f) => steps.map(() => f(steps)),
  });

const pair = <First>(): Comonad<PairK<First>> =>
  make<PairK<First>>({ extract: ([, value]) => value, coflatMap: (both, f) => [both[0], f(both)] });

const fn = <Input>(inputs: Monoid<Input>): Comonad<FnK<Input>> =>
  make<FnK<Input>>({
    extract: (read) => read(inputs.empty),
    map: Fn.monad<Input>().map,
    coflatMap: (read, f) => (here) => f((offset) => read(inputs.combine(here, offset))),
  });

const token = builder("<Comonad>")
  .extends(bareFunctor)
  .ofKind<ComonadK>()
  .with((Self) => [
    given(Self(Id), id),
    given(Self(bareNonEmptyArr), nonEmptyArr),
    given(Self(Eval), evaluation),
    rule(Self(barePair(varA)), [], pair),
    rule(Self(Writer(varA)), [], writer),
    rule(Self(Fn(varA)), [Monoid(varA)], fn),
  ]);

export interface ComonadCompanion extends Named<typeof token> {
  /** Builds an instance from `extract` and `coflatMap`, and derives the other operations. */
  readonly make: <F extends Kind>(minimal: Minimal<Comonad<F>, "extract" | "coflatMap">) => Comonad<F>;
}

/**
 * The typeclass for computing each value from its neighbours. It has instances for `NonEmptyArr`, `Pair`, `Eval`,
 * `Writer`, `Id`, and `Fn` of a monoid.
 *
 * @example
 * summon(Comonad(NonEmptyArr)).coflatMap([1, 5, 2], (rest) => Math.max(...rest)); // => [ 5, 5, 2 ]
 */
export const Comonad: ComonadCompanion = companion<ComonadCompanion, typeof token>(token, { make });
