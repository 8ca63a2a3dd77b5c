import type { Bivariant, Contravariant, Covariant, Invariant } from "./markers.js";

/** A type that no program uses. What a kind does to it, the kind does to every type. */
export interface Probe {
  readonly "~probe": "probe";
}

/** A strict subtype of `Probe`. */
export interface NarrowProbe extends Probe {
  readonly "~narrow": true;
}

type Assignable<From, To> = [From] extends [To] ? "yes" : "no";

/** Gives both answers for `Kind` itself, so that every kind is a subtype of it. */
type Moves<From, To> = unknown extends From & To ? "yes" | "no" : Assignable<From, To>;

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
  readonly arg: unknown;
  readonly type: unknown;
  /** Keeps out an interface that narrows `arg`. Such a type function is a `BoundedKind`. */
  readonly takesEveryType: Contravariant<this["arg"]>;
  // Unapplied, `IdK` and `ConstK<unknown>` look alike. Applying each to probes tells them apart,
  // and gives the variance. These stay flat: inside a generic interface they break `extends Kind`.
  readonly shape: (this & { readonly arg: Probe })["type"];
  readonly narrowShape: (this & { readonly arg: NarrowProbe })["type"];
  readonly widens: Moves<this["narrowShape"], this["shape"]>;
  readonly narrows: Moves<this["shape"], this["narrowShape"]>;
}

/** `F[+_]`, as a bound. Variance is computed, so no kind can lie about it. */
export interface CovariantKind extends Kind {
  readonly widens: Moves<this["narrowShape"], this["shape"]> & "yes";
}

/** `F[-_]`, as a bound. */
export interface ContravariantKind extends Kind {
  readonly narrows: Moves<this["shape"], this["narrowShape"]> & "yes";
}

interface Unless<Marker> {
  readonly yes: unknown;
  readonly no: Marker;
}

/**
 * `F[A]`.
 *
 * No concrete kind reaches the second branch, but the checker compares it while `F` is abstract.
 * There it makes `A` invariant, except as far as the bound of `F` lets it move.
 */
export type Apply<F extends Kind, A> = F extends { readonly type: unknown }
  ? (F & { readonly arg: A })["type"]
  : {
      // A rest parameter that mentions `A` stops the checker from caching one variance for every `F`.
      // Without it, TypeScript 5.4 to 6.0 crash on a call that relies on the bound.
      readonly "~uncached": (...args: [] | [Bivariant<A>]) => void;
      readonly "~constructor": F;
      readonly "~floor": Unless<Covariant<A>>[F["narrows"]];
      readonly "~ceiling": Unless<Contravariant<A>>[F["widens"]];
      // Inference looks into both branches, so this is where it meets a value's `HasKind`.
    } & HasKind<F, A>;

/**
 * Declares that a type is `F[A]`, so that a function over `Apply<F, A>` infers both from a value.
 * It adds nothing at run time, and leaves the type's variance as it was.
 */
export interface HasKind<F extends Kind, A> {
  readonly "~applied"?: Bivariant<[F, A]>;
}

/** The `A` in `F[A]`. */
export type ArgOf<F extends Kind, T> =
  T extends Apply<F, infer A> ? A : Misuse<"ArgOf: this type is not an application of this kind">;

/** What a type function gives for arguments outside its domain: no value fits, and errors quote the sentence. */
export interface Misuse<Sentence extends string> {
  readonly "~misuse": Sentence;
}

/** A phantom that makes its holder invariant in the kind `F`. */
export type ExactKind<F extends Kind> = Invariant<Apply<F, Probe>>;
