import { left, right, type Either } from "../data/values/either.js";
import type { Kind } from "../kind/kind.js";
import type { MonadError } from "../typeclass/monad-error.js";
import type { Monad } from "../typeclass/monad.js";
import { applicativeLaws } from "./applicative-laws.js";
import type { Of } from "./functor-laws.js";
import { lawsOf, type Law } from "./law.js";

/** More calls than any JavaScript stack holds by default. */
const DEEP = 20_000;

/** The options of `monadLaws` and `monadErrorLaws`. */
export interface MonadLawOptions {
  /** `false` leaves out the law that `tailRecM` takes no stack. A long loop in such a monad throws a `RangeError`. */
  readonly stackSafe?: boolean;
}

/**
 * `flatMap` is associative, `pure` is its identity, and `tailRecM` does not overflow the stack. Includes
 * `applicativeLaws`. A number in place of the options is ignored, so that `monads.flatMap(monadLaws)` works.
 */
export function monadLaws<F extends Kind>(monad: Monad<F>, options: MonadLawOptions | number = {}): Law<Of<F>>[] {
  const { stackSafe = true } = typeof options === "number" ? {} : options;
  const law = lawsOf<Of<F>>("Monad");
  const flatMap = (fa: Of<F>, f: (n: number) => Of<F>): Of<F> => monad.flatMap<number, number>(fa, f);
  type Progress = readonly [round: number, value: number];
  return [
    ...applicativeLaws(monad),
    law("left identity", ["number", "arrow"], (n, f) => [flatMap(monad.pure(n), f), f(n)]),
    law("right identity", ["value"], (fa) => [flatMap(fa, (n) => monad.pure(n)), fa]),
    law("associativity", ["value", "arrow", "arrow"], (fa, f, g) => [
      flatMap(flatMap(fa, f), g),
      flatMap(fa, (n) => flatMap(f(n), g)),
    ]),
    law("map2 agrees with flatMap", ["value", "value", "fn"], (fa, fb, f) => [
      monad.map2<number, number, number>(fa, fb, f),
      flatMap(fa, (a) => monad.map(fb, (b: number) => f(a, b))),
    ]),
    law("flatten agrees with flatMap", ["value", "arrow"], (fa, f) => [
      monad.flatten<number>(monad.map<number, Of<F>>(fa, f)),
      flatMap(fa, f),
    ]),
    law("tailRecM agrees with flatMap", ["number", "arrow"], (n, f) => [
      monad.tailRecM<Progress, number>([0, n], ([round, value]) =>
        monad.map<number, Either<Progress, number>>(f(value), (next) =>
          round === 0 ? left([1, next] as const) : right(next),
        ),
      ),
      flatMap(f(n), f),
    ]),
    ...(stackSafe ? [stackSafety(monad)] : []),
  ];
}

function stackSafety<F extends Kind>(monad: Monad<F>): Law<Of<F>> {
  const round = (n: number) => monad.pure<Either<number, number>>(n < DEEP ? left(n + 1) : right(n));
  return lawsOf<Of<F>>("Monad")(
    "tailRecM takes no stack",
    [],
    () => [monad.tailRecM<number, number>(0, round), monad.pure(DEEP)],
    { hint: "Give the monad a tailRecM that loops, or pass its laws the option { stackSafe: false }" },
  );
}

/**
 * An error skips later steps, and a handler gets it. Includes `monadLaws`. `errorOf` turns a number into an error, and
 * must give different errors for different numbers. `String` will do.
 *
 * @example
 * const laws = monadErrorLaws(summon(MonadError(Either(Str), Str)), (n) => `error ${n}`);
 * await checkLaws(laws, summon(Arbitrary(Either(Str, Int)))); // => undefined
 */
export function monadErrorLaws<F extends Kind, E>(
  monad: MonadError<F, E>,
  errorOf: (n: number) => NoInfer<E>,
  options: MonadLawOptions = {},
): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("MonadError");
  const raise = (error: E): Of<F> => monad.raiseError<number>(error);
  const handle = (fa: Of<F>, f: (error: E) => Of<F>): Of<F> => monad.handleErrorWith<number>(fa, f);
  return [
    ...monadLaws(monad, options),
    law("an error skips what follows", ["number", "arrow"], (n, f) => [
      monad.flatMap<number, number>(raise(errorOf(n)), f),
      raise(errorOf(n)),
    ]),
    law("a handler replaces an error", ["number", "value"], (n, fa) => [handle(raise(errorOf(n)), () => fa), fa]),
    law("a handler gets the error that was raised", ["value"], (fa) => [handle(fa, raise), fa]),
    law("a handler leaves a value alone", ["number", "value"], (n, fa) => [
      handle(monad.pure(n), () => fa),
      monad.pure(n),
    ]),
    law("fromEither undoes attempt", ["value"], (fa) => [
      monad.flatMap<Either<E, number>, number>(monad.attempt<number>(fa), (either) => monad.fromEither(either)),
      fa,
    ]),
  ];
}
