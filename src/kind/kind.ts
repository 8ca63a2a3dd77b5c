import type { Bivariant, Contravariant, Covariant, Invariant } from "./markers.js";

/** A placeholder type that no program uses. Applying a kind to it shows what the kind does to any argument. */
export interface Probe {
  readonly "~probe": "probe";
}

/** A strict subtype of `Probe`. */
export interface NarrowProbe extends Probe {
  readonly "~narrow": true;
}

type Assignable<From, To> = [From] extends [To] ? "yes" : "no";

/**
 * Whether `From` is assignable to `To`: `IsSubtype<1, number>` is `"yes"`. For `Kind` itself both types are `unknown`,
 * and the answer is `"yes" | "no"`, so that every kind extends `Kind`.
 */
type IsSubtype<From, To> = unknown extends From & To ? "yes" | "no" : Assignable<From, To>;

/**
 * A type constructor, Scala's `F[_]`. Extend it, and define `type` in terms of `this["arg"]`.
 *
 * @example
 * interface TwiceK extends Kind {
 *   readonly type: [this["arg"], this["arg"]];
 * }
 * const point: Apply<TwiceK, number> = [1, 2];
 */
export interface Kind {
  /** The argument, which `Apply` supplies. Read it as `this["arg"]`, and do not override it. */
  readonly arg: unknown;
  /** The type that the constructor makes of its argument. Override this. */
  readonly type: unknown;
  /** Refuses an interface that narrows `arg`. For a constructor that takes only some types, use `BoundedKind`. */
  readonly takesEveryType: Contravariant<this["arg"]>;
  // Before they are applied, `IdK` and `ConstK<unknown>` both have `type: unknown`. These fields apply the kind to
  // `Probe` and to its subtype, which tells such kinds apart and gives the variance: `widens` is "yes" for a covariant
  // kind, and `narrows` for a contravariant one. They must be written here: through a generic helper type, the checker
  // no longer sees that a user's kind extends `Kind`.
  /** `type` at a placeholder argument, by which the checker compares two kinds. Do not override it. */
  readonly shape: (this & { readonly arg: Probe })["type"];
  /** As `shape`, at a subtype of that placeholder. Comparing the two gives the variance. */
  readonly narrowShape: (this & { readonly arg: NarrowProbe })["type"];
  /** `"yes"` if the kind is covariant. It is computed from `type`. */
  readonly widens: IsSubtype<this["narrowShape"], this["shape"]>;
  /** `"yes"` if the kind is contravariant. It is computed from `type`. */
  readonly narrows: IsSubtype<this["shape"], this["narrowShape"]>;
}

/**
 * A bound that takes only covariant kinds, such as `ArrayK`: Scala's `F[+_]`. The variance is computed, not declared.
 */
export interface CovariantKind extends Kind {
  /** Must be `"yes"`: an `F<Narrow>` can stand in for an `F<Wide>`. */
  readonly widens: IsSubtype<this["narrowShape"], this["shape"]> & "yes";
}

/** A bound that takes only contravariant kinds, such as `ShowK`: Scala's `F[-_]`. */
export interface ContravariantKind extends Kind {
  /** Must be `"yes"`: an `F<Wide>` can stand in for an `F<Narrow>`. */
  readonly narrows: IsSubtype<this["shape"], this["narrowShape"]> & "yes";
}

/**
 * A look-up table for `Apply`, indexed by a kind's `widens` or `narrows`: `MarkerIfNo<M>["no"]` is `M`, and
 * `MarkerIfNo<M>["yes"]` is `unknown`.
 */
interface MarkerIfNo<Marker> {
  readonly yes: unknown;
  readonly no: Marker;
}

/**
 * Applies the kind `F` to the type `A`: `Apply<ArrayK, number>` is `readonly number[]`.
 *
 * While `F` is a type parameter, an `Apply<F, 1>` is no `Apply<F, number>`, unless `F` extends `CovariantKind`.
 */
export type Apply<F extends Kind, A> = F extends { readonly type: unknown }
  ? (F & { readonly arg: A })["type"]
  : {
      // No concrete kind reaches this branch, but the checker compares it while `F` is a type parameter.
      // A rest parameter that mentions `A` stops the checker from caching one variance for every `F`.
      // Without it, TypeScript 5.4 to 6.0 crash on a call that relies on the bound.
      readonly "~uncached": (...args: [] | [Bivariant<A>]) => void;
      readonly "~constructor": F;
      // These two forbid narrowing and widening `A`, each unless the bound of `F` says that it is safe.
      readonly "~floor": MarkerIfNo<Covariant<A>>[F["narrows"]];
      readonly "~ceiling": MarkerIfNo<Contravariant<A>>[F["widens"]];
      // Inference looks into both branches, so here it can read `F` and `A` from a value's `HasKind`.
    } & HasKind<F, A>;

/**
 * Declares that a type is `Apply<F, A>`, so that a function over `Apply<F, A>` infers both from a value.
 * It adds nothing at run time, and leaves the type's variance as it was.
 */
export interface HasKind<F extends Kind, A> {
  readonly "~applied"?: Bivariant<[F, A]>;
}

/**
 * Undoes `Apply`: `ArgOf<ArrayK, readonly number[]>` is `number`.
 *
 * @example
 * const item: ArgOf<ArrayK, readonly number[]> = 1;
 */
export type ArgOf<F extends Kind, T> = ArgOfMember<F, T, T>;

/**
 * A union is first read as a whole, since a member such as `{ ok: false }` says nothing of the argument. Where that
 * fails, as for `Key<1> | Key<2>`, or would intersect the arguments, each member is read by itself.
 */
type ArgOfMember<F extends Kind, T, Whole> =
  T extends Apply<F, infer A>
    ? [Whole, F["narrows"]] extends [Apply<F, infer OfWhole>, "no"]
      ? OfWhole
      : A
    : Misuse<"ArgOf: this type is not an application of this kind">;

/**
 * What one of our types gives for wrong arguments. No value fits it, and the compiler's error quotes `Message`.
 *
 * @inferred
 */
export interface Misuse<Message extends string> {
  readonly "~misuse": Message;
}

/**
 * The type of a phantom field that makes its holder invariant in the kind `F`: no other kind can stand in for `F`.
 *
 * @inferred
 */
export type ExactKind<F extends Kind> = Invariant<Apply<F, Probe>>;
