import { Either, kindVariable, Num, ReaderT, ruleFor, scope, Str, typeConstructor, variable } from "kindred-ts";
import type { Apply, Kind, Kind2 } from "kindred-ts";

interface Raise<F extends Kind, E> {
  readonly raise: <A>(error: E) => Apply<F, A>;
}
interface RaiseK extends Kind2 {
  readonly type: Raise<Extract<this["arg1"], Kind>, this["arg2"]>;
}
const Raise = typeConstructor("Raise").ofKindAndType<RaiseK>();
const [F, R, E] = [kindVariable("F"), variable("R"), variable("E")];

const raising = scope(
  ruleFor(Raise(Either(E), E), [])(() => ({ raise: Either.left })),
  ruleFor(Raise(ReaderT(F, R), E), [Raise(F, E)])((base) => ({ raise: (error) => ReaderT.lift(base.raise(error)) })),
);
raising
  .summon(Raise(ReaderT(Either(Str), Num), Str))
  .raise("no")
  .run(Either.monad(), 1); // => Left('no')
