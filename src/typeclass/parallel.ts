import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { makeApplicative, type Applicative } from "./applicative.js";
import { complete, type Minimal } from "./dictionary.js";
import type { Monad } from "./monad.js";
import { requireOperations } from "../support/operations.js";

/**
 * A monad with a second applicative, in which one effect does not wait for another: it runs tasks at the same time, or
 * gathers every error. To use it, pass `applicative` to `traverse` or `Applicative.all`.
 *
 * @example
 * const { applicative } = summon(Parallel(Task));
 * await applicative.map2(Task.sleep(5).map(() => 1), Task.pure(2), (a, b) => a + b).run(); // => 3
 */
export interface Parallel<in out F extends Kind> {
  /** Runs effects one after another. */
  readonly monad: Monad<F>;
  /** Runs effects independently of each other. */
  readonly applicative: Applicative<F>;
}

export interface ParallelK extends Kind {
  readonly type: Parallel<Extract<this["arg"], Kind>>;
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareParallel = builtIn(typeConstructor("Parallel").ofKind<ParallelK>());

export interface ParallelCompanion extends Named<typeof bareParallel> {
  /**
   * Builds an instance from a monad, and a `map2` that runs two effects independently. `pure` and `map` are the
   * monad's.
   */
  readonly make: <F extends Kind>(
    minimal: { readonly monad: Monad<F> } & Minimal<Applicative<F>, "map2">,
  ) => Parallel<F>;
}

export const Parallel: ParallelCompanion = /* @__PURE__ */ companion<ParallelCompanion, typeof bareParallel>(
  bareParallel,
  {
    make: <F extends Kind>(minimal: { readonly monad: Monad<F> } & Minimal<Applicative<F>, "map2">) => {
      requireOperations("minimal", minimal, "map2");
      const { monad } = minimal;
      requireOperations("minimal.monad", monad, "pure", "map");
      const defaults = makeApplicative<F>({
        ...complete<Pick<Monad<F>, "pure" | "map">>(monad, ["pure", "map"]),
        map2: minimal.map2.bind(minimal),
      });
      return Object.freeze({ monad, applicative: complete<Applicative<F>>(minimal, ["map2"], { ...defaults }) });
    },
  },
);
