import type { Kind } from "./kind.js";
import type { Invariant } from "./markers.js";

/**
 * `F[_ <: Bound]`. It is not a `Kind`, since code that takes a `Kind` may apply it to any type.
 *
 * @example
 * interface IdOfK extends BoundedKind<{ id: unknown }> {
 *   readonly type: this["arg"]["id"];
 * }
 * const id: ApplyBounded<IdOfK, { id: number; name: string }> = 7;
 */
export interface BoundedKind<Bound = unknown> {
  readonly bound: Bound;
  readonly given: unknown;
  /** What was given, which the body may treat as a `Bound`. */
  readonly arg: Within<this["given"], Bound>;
  readonly type: unknown;
}

// The first branch keeps a concrete argument as it was written, and not as `A & Bound`.
type Within<A, Bound> = [A] extends [infer Checked extends Bound] ? Checked : A & Bound;

/** `F[A]`, where an `A` outside the bound is an error. */
export type ApplyBounded<F extends BoundedKind, A extends F["bound"]> = F extends { readonly type: unknown }
  ? (F & { readonly given: A })["type"]
  : { readonly "~constructor": F; readonly "~args": Invariant<A> };

/** A bounded kind as a plain one, for use beside its bound: `Exists<UnboundK<F>, F["bound"]>`. */
export interface UnboundK<F extends BoundedKind> extends Kind {
  readonly type: ApplyBounded<F, this["arg"] & F["bound"]>;
}
