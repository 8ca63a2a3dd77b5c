// Facts about types, as values. Their constructors are private, so only a true fact has a value.
import type { Apply, ContravariantKind, CovariantKind, Kind } from "./kind.js";

/** Cast boundary: each caller holds the evidence that the two types are related. */
function trust<B>(value: unknown): B {
  return value as B;
}

/**
 * `A <:< B`.
 *
 * @example
 * As.refl<"a", string>().substitute<ArrayK>(["a"]); // => [ 'a' ]
 */
export class As<in A, out B> {
  declare protected readonly "~evidence": (value: A) => B;

  private constructor() {}

  /** The only way in: the checker itself must see the subtyping. */
  static refl<A extends B, B = A>(): As<A, B> {
    return new As();
  }

  readonly coerce: (value: A) => B = trust;

  /** Widens under a covariant kind. */
  readonly substitute: <F extends CovariantKind>(value: Apply<F, A>) => Apply<F, B> = trust;

  /** Narrows under a contravariant kind. */
  readonly substituteContra: <F extends ContravariantKind>(value: Apply<F, B>) => Apply<F, A> = trust;

  andThen<C>(_next: As<B, C>): As<A, C> {
    return trust(this);
  }
}

/**
 * `A =:= B`: either can stand for the other, under any kind.
 *
 * @example
 * const sum = <A>(items: readonly A[], isNumber: Is<A, number>) =>
 *   isNumber.substitute<ArrayK>(items).reduce((total, item) => total + item, 0);
 * sum([1, 2], Is.refl()); // => 3
 */
export class Is<in out A, in out B> {
  declare protected readonly "~evidence": [(value: A) => B, (value: B) => A];

  private constructor() {}

  /** The only way in: every type is itself. */
  static refl<A>(): Is<A, A> {
    return new Is();
  }

  coerce(value: A): B {
    return trust(value);
  }

  substitute<F extends Kind>(value: Apply<F, A>): Apply<F, B> {
    return trust(value);
  }

  /** Equal arguments give equal results. */
  lift<F extends Kind>(): Is<Apply<F, A>, Apply<F, B>> {
    return trust(this);
  }

  flip(): Is<B, A> {
    return trust(this);
  }

  andThen<C>(_next: Is<B, C>): Is<A, C> {
    return trust(this);
  }

  toAs(): As<A, B> {
    return trust(As.refl());
  }
}

/** For our own modules, where an identity at run time proves what the checker cannot see. */
export function assumeEqual<A, B>(): Is<A, B> {
  return trust(Is.refl());
}
