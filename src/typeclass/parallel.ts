import { typeConstructor } from "../given/constructor.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import { makeApplicative, type Applicative } from "./applicative.js";
import { complete, type Minimal } from "./dictionary.js";
import type { Monad } from "./monad.js";

/**
 * A monad with a second applicative, which does not wait: it runs tasks at once, or gathers every error.
 * Pass `applicative` to `traverse` or `Applicative.all` to choose it.
 */
export interface Parallel<in out F extends Kind> {
  readonly monad: Monad<F>;
  readonly applicative: Applicative<F>;
}

export interface ParallelK extends Kind {
  readonly type: Parallel<Extract<this["arg"], Kind>>;
}

const token = typeConstructor("Parallel").ofKind<ParallelK>();

export interface ParallelCompanion extends Named<typeof token> {
  /** `parallel` is how two effects go side by side. `pure` and `map` come from the monad. */
  readonly make: <F extends Kind>(monad: Monad<F>, parallel: Minimal<Applicative<F>, "map2">) => Parallel<F>;
  readonly traverse: <F extends Kind, A, B>(
    parallel: Parallel<F>,
    items: readonly A[],
    f: (item: A) => Apply<F, B>,
  ) => Apply<F, readonly B[]>;
}

export const Parallel: ParallelCompanion = companion<ParallelCompanion, typeof token>(token, {
  make: <F extends Kind>(monad: Monad<F>, parallel: Minimal<Applicative<F>, "map2">) => {
    const shared = {
      ...complete<Pick<Monad<F>, "pure" | "map">>(monad, ["pure", "map"]),
      map2: parallel.map2.bind(parallel),
    };
    return Object.freeze({
      monad,
      applicative: complete<Applicative<F>>(parallel, ["map2"], { ...makeApplicative<F>(shared) }),
    });
  },
  traverse: (parallel, items, f) => parallel.applicative.traverseArray(items, f),
});
