import { stepsOperations } from "../instance/steps-monad.js";
import { varA, varF } from "../token/variables.js";
import { FLAT_MAP, LEAF, MAP, PURE, Steps } from "../data/steps.js";
import { rule } from "../token/rule.js";
import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
import type { Apply, ExactKind, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Bivariant, Contravariant } from "../kind/markers.js";
import { requireFunction } from "../support/arguments.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { effectLeaf, liftLeaf, runIn, stateLeaf } from "./run-in.js";
import { typeConstructor } from "../token/constructor.js";

class ReaderTValue<in out F extends Kind, in R, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[ReaderTK<F, R>, A]>;
  declare readonly "~base": ExactKind<F>;
  declare readonly "~environment": Contravariant<R>;

  get tag(): "readerT" {
    return "readerT";
  }

  map<B>(f: (value: A) => B): ReaderT<F, R, B> {
    return new ReaderTValue(MAP, this, f);
  }

  /** The result needs what both steps need. */
  flatMap<B, Q = R>(f: (value: A) => ReaderT<F, Q, B>): ReaderT<F, R & Q, B> {
    return new ReaderTValue(FLAT_MAP, this, f);
  }

  /** Runs this in an environment made from the outer one. */
  local<Q>(change: (outer: Q) => R): ReaderT<F, Q, A> {
    requireFunction("change", change);
    const enter = new Steps(
      LEAF,
      stateLeaf((outer) => [change(outer), outer]),
    );
    const leave = (outer: Q) => (value: A) =>
      new Steps(
        LEAF,
        stateLeaf(() => [outer, value]),
      );
    return new ReaderTValue(FLAT_MAP, enter, (outer: Q) => new Steps(FLAT_MAP, this, leave(outer)));
  }

  /** `Wide` may be any supertype of `A`, which keeps this class covariant for an `F` that is not. */
  run<Wide = A>(this: ReaderT<F, never, Wide>, monad: Monad<F>, environment: R): Apply<F, Wide> {
    return runIn(monad, this, environment, (_, end) => end.source);
  }
}

/** A function `R => F<A>` with the methods of one monad: every step reads the same environment. */
export interface ReaderT<in out F extends Kind, in R, out A> extends ReaderTValue<F, R, A> {}

export interface ReaderTK<F extends Kind, R> extends Kind {
  readonly type: ReaderT<F, R, this["arg"]>;
}

interface OverBaseK extends Kind2 {
  readonly type: ReaderTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

const pure = <F extends Kind, A>(value: A): ReaderT<F, unknown, A> => new ReaderTValue(PURE, value);

const monad = <F extends Kind, R>(): Monad<ReaderTK<F, R>> => makeMonad(stepsOperations<ReaderTK<F, R>>(pure));

const token = typeConstructor("ReaderT")
  .ofTransformer2<OverBaseK>()
  .with((Self) => [rule(bareMonad(Self(varF, varA)), [], monad)]);

export interface ReaderTCompanion extends Named<typeof token> {
  readonly pure: <F extends Kind, A>(value: A) => ReaderT<F, unknown, A>;
  readonly from: <F extends Kind, R, A>(read: (environment: R) => Apply<F, A>) => ReaderT<F, R, A>;
  readonly ask: <F extends Kind, R>() => ReaderT<F, R, R>;
  /** An effect of the base monad, which reads nothing. */
  readonly lift: <F extends Kind, A>(effect: Apply<F, A>) => ReaderT<F, unknown, A>;
  readonly monad: <F extends Kind, R>() => Monad<ReaderTK<F, R>>;
}

export const ReaderT: ReaderTCompanion = companion<ReaderTCompanion, typeof token>(token, {
  pure,
  from: (read) => (
    requireFunction("read", read),
    new ReaderTValue(
      LEAF,
      effectLeaf(read, (value, environment) => [environment, pure(value)]),
    )
  ),
  ask: () =>
    new ReaderTValue(
      LEAF,
      stateLeaf((environment) => [environment, environment]),
    ),
  lift: (effect) => new ReaderTValue(LEAF, liftLeaf(effect)),
  monad,
});
