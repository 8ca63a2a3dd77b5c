import type { AnyEffect, EffectTypes, NeedsIn, OrBranches, ValuesIn } from "./values/branches.js";
import { ACTION, CATCH_ALL, deferSteps, FLAT_MAP, keepingValue, MAP, PURE, runSync, Steps } from "./values/steps.js";
import { typeConstructor } from "../given/token/constructor.js";
import { given } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Kind3 } from "../kind/kind3.js";
import type { Bivariant, Contravariant } from "../kind/markers.js";
import { throwing } from "../typeclass/continuation.js";
import { bareMonad, type Monad } from "../typeclass/monad.js";
import { syncMonad } from "./instance/steps-monad.js";
import { varA } from "../given/token/variables.js";
import { requireFunction } from "../support/arguments.js";

/** Holds the environment of one run. `local` replaces it, and then puts it back. */
interface Cell<R> {
  environment: R;
}

/** Makes the kind again from another environment. See `EffectTypes`. */
interface RebuildReader extends Kind3 {
  readonly type: ReaderK<this["arg3"]>;
}

/** A computation that reads an environment `R`. */
export class ReaderValue<in R, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[ReaderK<R>, A]>;
  declare readonly "~types": EffectTypes<ReaderK<R>, A, RebuildReader, never, never, R>;
  declare readonly "~environment": Contravariant<R>;

  /** Always `"reader"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "reader" {
    return "reader";
  }

  /** Changes the result, and needs the same environment. */
  map<B>(f: (value: A) => B): Reader<R, B> {
    return new ReaderValue(MAP, this, f);
  }

  /** The result needs what both steps need. */
  flatMap<B, Q = R, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<Reader<Q, B>, Next, ReaderK<never>>,
  ): Reader<R & Q & NeedsIn<Next>, B | ValuesIn<Next>> {
    return new ReaderValue(FLAT_MAP, this, f);
  }

  /** Runs a further step, and keeps this value. */
  tap<Q = R, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<Reader<Q, unknown>, Next, ReaderK<never>>,
  ): Reader<R & Q & NeedsIn<Next>, A> {
    return new ReaderValue(FLAT_MAP, this, keepingValue(f));
  }

  /** Runs this in an environment made from the outer one. */
  local<Q>(change: (outer: Q) => R): Reader<Q, A> {
    requireFunction("change", change);
    const enter = new ReaderValue<Q, () => void>(ACTION, (cell: Cell<Q>) => {
      const outer = cell.environment;
      const shared: Cell<unknown> = cell;
      shared.environment = change(outer);
      return () => (cell.environment = outer);
    });
    return new ReaderValue(FLAT_MAP, enter, (leave: () => void) => {
      // After a throw too, since a `finally` outside may still read the environment.
      const guarded = new ReaderValue<Q, A>(
        CATCH_ALL,
        deferSteps(() => this),
        (error: unknown) => (leave(), throwing(error)()),
      );
      return guarded.map((value) => (leave(), value));
    });
  }

  /** Computes the value in this environment. */
  run(environment: R): A {
    return runSync(this, { environment });
  }
}

export interface ReaderK<R> extends Kind {
  readonly type: Reader<R, this["arg"]>;
}

function readerFrom<R, A>(read: (environment: R) => A): Reader<R, A> {
  requireFunction("read", read);
  return new ReaderValue(ACTION, (cell: Cell<R>) => read(cell.environment));
}

/** A computation that reads an environment `R`. */
export type Reader<R, A> = ReaderValue<R, A>;

export interface ReaderK2 extends Kind2 {
  readonly type: Reader<this["arg1"], this["arg2"]>;
}

const pure = <A>(value: A): Reader<unknown, A> => new ReaderValue(PURE, value);

// Cast boundary, by `any`: one dictionary serves every environment, since it never looks at one.
const monad = syncMonad<ReaderK<any>>((op, source, next) => new ReaderValue(op, source, next));

const token = typeConstructor("Reader")
  .of2<ReaderK2>()
  .with((Self) => [given(bareMonad(Self(varA)), monad)]);

export interface ReaderCompanion extends Named<typeof token> {
  /** Gives `value`, and needs nothing from the environment. */
  readonly pure: <A>(value: A) => Reader<unknown, A>;
  /** From a function of the environment. Annotate its parameter with what it needs. */
  readonly from: <R, A>(read: (environment: R) => A) => Reader<R, A>;
  /** Gives the whole environment. */
  readonly ask: <R>() => Reader<R, R>;
  /** Without a type argument, `gen`, `traverse` and `all` infer the environment from the steps. */
  readonly monad: <R>() => Monad<ReaderK<R>>;
}

export const Reader: ReaderCompanion = companion<ReaderCompanion, typeof token>(token, {
  pure,
  from: readerFrom,
  ask: () => readerFrom((environment) => environment),
  monad: () => monad,
});
