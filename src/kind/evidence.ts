// Evidence is a value which proves that two types are related, so generic code can ask its caller for the proof. The
// constructors are private, so users cannot make evidence for a false claim.
import type { Apply, ContravariantKind, CovariantKind, Kind } from "./kind.js";

/** Cast boundary: each caller holds the evidence that the two types are related. */
function trust<B>(value: unknown): B {
  return value as B;
}

/**
 * Evidence that `A` is a subtype of `B`, Scala's `A <:< B`.
 *
 * @example
 * As.refl<"a", string>().substitute<ArrayK>(["a"]); // => [ 'a' ]
 */
export class As<in A, out B> {
  declare protected readonly "~evidence": (value: A) => B;

  private constructor() {}

  /** Makes the evidence. It compiles only where the checker can see that `A` extends `B`. */
  static refl<A extends B, B = A>(): As<A, B> {
    return new As();
  }

  /** The same value, typed as a `B`. */
  readonly coerce: (value: A) => B = trust;

  /** Retypes a whole container of `A` as one of `B`, with no copy. */
  readonly substitute: <F extends CovariantKind>(value: Apply<F, A>) => Apply<F, B> = trust;

  /** Retypes a consumer of `B`, such as a `Show<B>`, as a consumer of `A`. */
  readonly substituteContra: <F extends ContravariantKind>(value: Apply<F, B>) => Apply<F, A> = trust;

  /** If `A` extends `B` and `B` extends `C`, then `A` extends `C`. */
  andThen<C>(_next: As<B, C>): As<A, C> {
    return trust(this);
  }
}

/**
 * Evidence that `A` and `B` are the same type, Scala's `A =:= B`. Either can replace the other inside any type.
 *
 * @example
 * const sum = <A>(items: readonly A[], isNumber: Is<A, number>) =>
 *   isNumber.substitute<ArrayK>(items).reduce((total, item) => total + item, 0);
 * sum([1, 2], Is.refl()); // => 3
 */
export class Is<in out A, in out B> {
  declare protected readonly "~evidence": [(value: A) => B, (value: B) => A];

  private constructor() {}

  /** Makes the evidence that a type equals itself. All other evidence is derived from this. */
  static refl<A>(): Is<A, A> {
    return new Is();
  }

  /** The same value, typed as a `B`. */
  coerce(value: A): B {
    return trust(value);
  }

  /** Retypes an `F<A>` as an `F<B>`, with no copy. */
  substitute<F extends Kind>(value: Apply<F, A>): Apply<F, B> {
    return trust(value);
  }

  /** If `A` is `B`, then `F<A>` is `F<B>`. */
  lift<F extends Kind>(): Is<Apply<F, A>, Apply<F, B>> {
    return trust(this);
  }

  /** If `A` is `B`, then `B` is `A`. */
  flip(): Is<B, A> {
    return trust(this);
  }

  /** If `A` is `B` and `B` is `C`, then `A` is `C`. */
  andThen<C>(_next: Is<B, C>): Is<A, C> {
    return trust(this);
  }

  /** If `A` is `B`, then `A` extends `B`. */
  toAs(): As<A, B> {
    return trust(As.refl());
  }
}

/** Makes evidence without a proof. Call it only after a run-time test, such as that two keys are one object. */
export function assumeEqual<A, B>(): Is<A, B> {
  return trust(Is.refl());
}
