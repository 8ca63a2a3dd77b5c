// The types of a transformer's `run`. `Base` is the base of its steps, and `G` the kind of the monad that is passed.
// The tests are wrapped in `Covariant`, because the checker then decides them for an abstract base too.
import type { Accepted, Gathered } from "../data/values/gather.js";
import type { Kind } from "../kind/kind.js";
import type { Covariant } from "../kind/markers.js";
import type { Monad } from "../typeclass/monad.js";

/**
 * A monad that can run steps of `Base`. Until `G` is inferred it is `never`, and this is `Monad<Base>`: from that,
 * an argument such as `State.monad()` infers its own type arguments.
 *
 * @inferred
 */
export type BaseMonad<Base extends Kind, G extends Kind> =
  Covariant<Base> extends Covariant<G>
    ? Monad<G>
    : [G] extends [never]
      ? Monad<Base>
      : Covariant<Base> extends Covariant<Accepted<G>>
        ? Monad<G>
        : "the monad of this transformer's base, such as Task.monad for steps lifted from Task";

/**
 * The kind of the effect that `run` gives.
 *
 * @inferred
 */
export type RunsIn<Base extends Kind, G extends Kind> =
  Covariant<Base> extends Covariant<G> ? G : Covariant<G> extends Covariant<Base> ? Base : Gathered<G, Base>;
