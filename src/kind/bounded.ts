import type { Kind } from "./kind.js";
import type { Invariant } from "./markers.js";

/**
 * A type constructor that takes only subtypes of `UpperBound`, Scala's `F[_ <: B]`. It is not a `Kind`, since code that
 * takes a `Kind` may apply it to any type.
 *
 * @example
 * interface IdOfK extends BoundedKind<{ id: unknown }> {
 *   readonly type: this["arg"]["id"];
 * }
 * const id: ApplyBounded<IdOfK, { id: number; name: string }> = 7;
 */
export interface BoundedKind<UpperBound = unknown> {
  /** The type that every argument must extend. */
  readonly bound: UpperBound;
  /** The argument, as `ApplyBounded` passes it. */
  readonly given: unknown;
  /** The argument, known to be within the bound. Define `type` in terms of this. */
  readonly arg: Within<this["given"], UpperBound>;
  /** The type that the constructor makes of its argument. Override this. */
  readonly type: unknown;
}

/**
 * `A`, in a form that the checker knows to extend the bound. `Within<"a", string>` is `"a"`, where a plain intersection
 * would print as `"a" & string`.
 */
type Within<A, UpperBound> = [A] extends [infer Checked extends UpperBound] ? Checked : A & UpperBound;

/**
 * Applies a bounded kind to `A`. An `A` outside the bound is a compile error.
 *
 * @example
 * interface LengthK extends BoundedKind<{ length: number }> {
 *   readonly type: this["arg"]["length"];
 * }
 * const two: ApplyBounded<LengthK, [string, string]> = 2;
 */
export type ApplyBounded<F extends BoundedKind, A extends F["bound"]> = F extends { readonly type: unknown }
  ? (F & { readonly given: A })["type"]
  : { readonly "~constructor": F; readonly "~args": Invariant<A> };

/**
 * Turns a bounded kind into a plain `Kind`. Use it only with a type that enforces the bound itself, as in
 * `Exists<UnboundK<F>, F["bound"]>`.
 *
 * @example
 * interface NamesK extends BoundedKind<string> {
 *   readonly type: readonly this["arg"][];
 * }
 * Exists.pack<UnboundK<NamesK>, string>()<"a">(["a"]).open((names) => names.length); // => 1
 */
export interface UnboundK<F extends BoundedKind> extends Kind {
  readonly type: ApplyBounded<F, this["arg"] & F["bound"]>;
}
