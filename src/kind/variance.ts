import type { Apply, Kind, NarrowProbe, Probe } from "./kind.js";

type Moves<F extends Kind, From, To> = [Apply<F, From>] extends [Apply<F, To>] ? true : false;

/** The variance of a kind, as the checker sees it. */
export type VarianceOf<F extends Kind> =
  Moves<F, NarrowProbe, Probe> extends true
    ? Moves<F, Probe, NarrowProbe> extends true
      ? "bivariant"
      : "covariant"
    : Moves<F, Probe, NarrowProbe> extends true
      ? "contravariant"
      : "invariant";
