import type { Apply, Kind, Misuse, NarrowProbe, Probe } from "./kind.js";
import type { Fix1, Fix2, Kind2 } from "./kind2.js";
import type { Fix1Of3, Fix3Of3, Kind3 } from "./kind3.js";

/** A lattice of what may happen to an argument: `"bivariant"` allows both moves, `"invariant"` neither. */
export type Variance = "bivariant" | "covariant" | "contravariant" | "invariant";

type Moves<F extends Kind, From, To> = [Apply<F, From>] extends [Apply<F, To>] ? true : false;

type Measure<F extends Kind> =
  Moves<F, NarrowProbe, Probe> extends true
    ? Moves<F, Probe, NarrowProbe> extends true
      ? "bivariant"
      : "covariant"
    : Moves<F, Probe, NarrowProbe> extends true
      ? "contravariant"
      : "invariant";

/** Each parameter is measured with the others held still. */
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

/** The variance of a kind, as the checker sees it. For two or three parameters, a tuple of them. */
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

// Tables, not conditional types: a union or an abstract variance then needs no special case.

/** What both allow: the variance of a parameter that occurs in two places. */
export type MeetVariance<V extends Variance, W extends Variance> = {
  bivariant: W;
  covariant: Row<"covariant", "covariant", "invariant", "invariant">[W];
  contravariant: Row<"contravariant", "invariant", "contravariant", "invariant">[W];
  invariant: "invariant";
}[V];

/** What either allows. */
export type JoinVariance<V extends Variance, W extends Variance> = {
  bivariant: "bivariant";
  covariant: Row<"bivariant", "covariant", "bivariant", "covariant">[W];
  contravariant: Row<"bivariant", "bivariant", "contravariant", "contravariant">[W];
  invariant: W;
}[V];

/** The variance of `F[G[_]]`, from that of `F` and that of `G`. It multiplies as signs do. */
export type ComposeVariance<Outer extends Variance, Inner extends Variance> = {
  bivariant: "bivariant";
  covariant: Inner;
  contravariant: Row<"bivariant", "contravariant", "covariant", "invariant">[Inner];
  invariant: Row<"bivariant", "invariant", "invariant", "invariant">[Inner];
}[Outer];

interface Row<Bi, Co, Contra, In> {
  bivariant: Bi;
  covariant: Co;
  contravariant: Contra;
  invariant: In;
}
