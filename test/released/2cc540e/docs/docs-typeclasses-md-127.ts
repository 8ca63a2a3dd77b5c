import fc from "fast-check";
import { State } from "kindred-ts";
import { checkLaws, monadLaws, semigroupLaws } from "kindred-ts/laws";

const minus = { combine: (a: number, b: number) => a - b };
await checkLaws(semigroupLaws(minus), fc.nat(), { seed: 7 }); // throws LawError: Semigroup: associativity fails for [0,0,1] (seed 7)

const steps = fc.nat().map((n) => State.from((s: number) => [s + n, s]));
await checkLaws(monadLaws(State.monad<number>()), steps, { observe: (state) => state.run(0) }); // => undefined
