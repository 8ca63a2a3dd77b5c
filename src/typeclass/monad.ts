import type { Either } from "../data/values/either.js";
import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import { bareApplicative, type Applicative } from "./applicative.js";
import { complete, type Minimal } from "./dictionary.js";
import { traverseByHalves } from "./traverse-array.js";

/**
 * Effects in sequence, where each may depend on the result of the last.
 *
 * @example
 * const twice = <F extends Kind>(monad: Monad<F>, step: Apply<F, number>) =>
 *   monad.flatMap(step, (a: number) => monad.map(step, (b: number) => a + b));
 * twice(Option.monad, Option.some(2)); // => Some(4)
 * twice(summon(Monad(Arr)), [1, 10]); // => [ 2, 11, 11, 20 ]
 */
export interface Monad<in out F extends Kind> extends Applicative<F> {
  /** Runs `fa`, and then the effect that `f` makes of its value. */
  readonly flatMap: <A, B>(fa: Apply<F, A>, f: (value: A) => Apply<F, B>) => Apply<F, B>;
  /** A loop that does not grow the stack: `f` gives `Left(next)` to go round again, and `Right(result)` to finish. */
  readonly tailRecM: <A, B>(start: A, f: (value: A) => Apply<F, Either<A, B>>) => Apply<F, B>;
  /** Runs the outer effect and then the inner one: `Some(Some(1))` becomes `Some(1)`. */
  readonly flatten: <A>(nested: Apply<F, Apply<F, A>>) => Apply<F, A>;
}

export interface MonadK extends Kind {
  readonly type: Monad<Extract<this["arg"], Kind>>;
}

export function makeMonad<F extends Kind>(minimal: Minimal<Monad<F>, "pure" | "flatMap">): Monad<F> {
  const whole: Monad<F> = complete(minimal, ["pure", "flatMap"], {
    map: <A, B>(fa: Apply<F, A>, f: (value: A) => B) => whole.flatMap<A, B>(fa, (value) => whole.pure(f(value))),
    map2: (fa, fb, f) => whole.map2Lazy(fa, () => fb, f),
    map2Lazy: <A, B, C>(fa: Apply<F, A>, fb: () => Apply<F, B>, f: (a: A, b: B) => C) =>
      whole.flatMap<A, C>(fa, (a) => whole.map<B, C>(fb(), (b) => f(a, b))),
    traverseArray: <A, B>(items: readonly A[], f: (item: A) => Apply<F, B>) =>
      traverseByHalves<F, A, B>(whole, items, f),
    flatten: <A>(nested: Apply<F, Apply<F, A>>) => whole.flatMap<Apply<F, A>, A>(nested, (inner) => inner),
    tailRecM<A, B>(start: A, f: (value: A) => Apply<F, Either<A, B>>) {
      const round = (value: A): Apply<F, B> =>
        whole.flatMap<Either<A, B>, B>(f(value), (next) =>
          next.tag === "left" ? round(next.error) : whole.pure(next.value),
        );
      // Through `flatMap`, so that in a lazy monad even the first round waits for a run.
      return whole.flatMap<A, B>(whole.pure(start), round);
    },
  });
  return whole;
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareMonad = builtIn(typeConstructor("Monad").extends(bareApplicative).ofKind<MonadK>());

export interface MonadCompanion extends Named<typeof bareMonad> {
  /**
   * Builds a monad from `pure` and `flatMap`. The default `tailRecM` recurses through `flatMap`, so if that calls its
   * function at once, give a `tailRecM` that loops: otherwise a long `gen` block overflows the stack.
   */
  readonly make: <F extends Kind>(minimal: Minimal<Monad<F>, "pure" | "flatMap">) => Monad<F>;
}

export const Monad: MonadCompanion = /* @__PURE__ */ companion<MonadCompanion, typeof bareMonad>(bareMonad, {
  make: makeMonad,
});
