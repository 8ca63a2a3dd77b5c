import type { Kind } from "../kind/kind.js";
import type { Comonad } from "../extra-typeclass/comonad.js";
import { functorLaws, type Of } from "./functor-laws.js";
import { lawsOf, type Law } from "./law.js";

/**
 * `coflatMap` is associative, and `extract` undoes it. Includes `functorLaws`.
 *
 * @example
 * await checkLaws(comonadLaws(summon(Comonad(NonEmptyArr))), summon(Arbitrary(NonEmptyArr(Int)))); // => undefined
 */
export function comonadLaws<F extends Kind>(comonad: Comonad<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Comonad");
  const extract = (fa: Of<F>): number => comonad.extract<number>(fa);
  const coflatMap = (fa: Of<F>, f: (context: Of<F>) => number): Of<F> => comonad.coflatMap<number, number>(fa, f);
  /** Makes `f` depend on a whole context: on the focus, and on each value that an eager `map` visits. */
  const reading = (f: (...args: number[]) => number) => (context: Of<F>) => {
    const seen: number[] = [];
    comonad.map<number, number>(context, (n) => seen.push(n));
    return f(extract(context), ...seen.sort((a, b) => a - b));
  };
  return [
    ...functorLaws(comonad),
    law("left identity", ["value"], (fa) => [coflatMap(fa, extract), fa]),
    law("right identity", ["value"], (fa) => [
      comonad.extract<Of<F>>(comonad.coflatMap<number, Of<F>>(fa, (context) => context)),
      fa,
    ]),
    law("associativity", ["value", "fn", "fn"], (fa, f, g) => [
      coflatMap(coflatMap(fa, reading(f)), reading(g)),
      coflatMap(fa, (context) => reading(g)(coflatMap(context, reading(f)))),
    ]),
    law("map agrees with coflatMap", ["value", "fn"], (fa, f) => [
      comonad.map<number, number>(fa, f),
      coflatMap(fa, (context) => f(extract(context))),
    ]),
    law("coflatten agrees with coflatMap", ["value", "fn"], (fa, f) => [
      comonad.map<Of<F>, number>(comonad.coflatten<number>(fa), reading(f)),
      coflatMap(fa, reading(f)),
    ]),
  ];
}
