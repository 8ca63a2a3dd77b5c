import type { Apply, Kind, Misuse, NarrowProbe, Probe } from "./kind.js";
import type { Fix1, Fix2, Kind2 } from "./kind2.js";
import type { Fix1Of3, Fix3Of3, Kind3 } from "./kind3.js";

/**
 * Whether `F<A>` may widen its `A` (covariant), narrow it (contravariant), do both (bivariant) or neither (invariant).
 *
 * @example
 * const ofArrays: VarianceOf<ArrayK> = "covariant";
 * const wider: Variance = ofArrays;
 */
export type Variance = "bivariant" | "covariant" | "contravariant" | "invariant";

/** Whether an `F<From>` is assignable to an `F<To>`. */
type Converts<F extends Kind, From, To> = [Apply<F, From>] extends [Apply<F, To>] ? true : false;

/** `Measure<ArrayK>` is `"covariant"`: an array of `NarrowProbe` is an array of `Probe`, and not the reverse. */
type Measure<F extends Kind> =
  Converts<F, NarrowProbe, Probe> extends true
    ? Converts<F, Probe, NarrowProbe> extends true
      ? "bivariant"
      : "covariant"
    : Converts<F, Probe, NarrowProbe> extends true
      ? "contravariant"
      : "invariant";

/** Measures each parameter with the others fixed: `MeasureEach<FnK2>` is `["contravariant", "covariant"]`. */
type MeasureEach<F> = F extends Kind3
  ? [
      Measure<Fix2<Fix3Of3<F, Probe>, Probe>>,
      Measure<Fix1<Fix3Of3<F, Probe>, Probe>>,
      Measure<Fix1<Fix1Of3<F, Probe>, Probe>>,
    ]
  : F extends Kind2
    ? [Measure<Fix2<F, Probe>>, Measure<Fix1<F, Probe>>]
    : F extends Kind
      ? Measure<F>
      : never;

/**
 * The variance of a kind, as the checker sees it: `VarianceOf<ArrayK>` is `"covariant"`. For a kind of two or three
 * parameters, it is a tuple.
 *
 * @example
 * const ofArrays: VarianceOf<ArrayK> = "covariant";
 * const ofFunctions: VarianceOf<FnK2> = ["contravariant", "covariant"];
 */
export type VarianceOf<F extends Kind | Kind2 | Kind3> = unknown extends ([F] extends [never] ? unknown : F)
  ? Misuse<"VarianceOf needs a kind, not any or never">
  : MeasureEach<F>;

/**
 * Compiles only if the kind has exactly the stated variance.
 *
 * @example
 * type Checked = AssertVariance<FnK2, ["contravariant", "covariant"]>;
 */
export type AssertVariance<F extends Kind | Kind2 | Kind3, Stated extends VarianceOf<F>> = Stated;

// These are look-up tables and not conditional types, so a union or a type parameter needs no special case.

/**
 * The variance of a parameter that occurs in two places. For "covariant" and "contravariant", it is "invariant".
 *
 * @example
 * const both: MeetVariance<"covariant", "contravariant"> = "invariant";
 */
export type MeetVariance<V extends Variance, W extends Variance> = {
  bivariant: W;
  covariant: Row<"covariant", "covariant", "invariant", "invariant">[W];
  contravariant: Row<"contravariant", "invariant", "contravariant", "invariant">[W];
  invariant: "invariant";
}[V];

/**
 * The variance that allows what either one does. For "covariant" and "contravariant", it is "bivariant".
 *
 * @example
 * const either: JoinVariance<"covariant", "contravariant"> = "bivariant";
 */
export type JoinVariance<V extends Variance, W extends Variance> = {
  bivariant: "bivariant";
  covariant: Row<"bivariant", "covariant", "bivariant", "covariant">[W];
  contravariant: Row<"bivariant", "bivariant", "contravariant", "contravariant">[W];
  invariant: W;
}[V];

/**
 * The variance of `F<G<A>>`, from those of `F` and `G`. Two contravariant kinds make a covariant one.
 *
 * @example
 * const twice: ComposeVariance<"contravariant", "contravariant"> = "covariant";
 */
export type ComposeVariance<Outer extends Variance, Inner extends Variance> = {
  bivariant: "bivariant";
  covariant: Inner;
  contravariant: Row<"bivariant", "contravariant", "covariant", "invariant">[Inner];
  invariant: Row<"bivariant", "invariant", "invariant", "invariant">[Inner];
}[Outer];

/** One row of a table above: the result for each variance of the second argument. */
interface Row<Bi, Co, Contra, In> {
  bivariant: Bi;
  covariant: Co;
  contravariant: Contra;
  invariant: In;
}
