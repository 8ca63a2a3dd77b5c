// Context bounds: several goals, summoned as one dictionary or as a record of them.
import type { Term } from "../../token/term.js";
import type { Lineage } from "../../token/filing.js";
import type { OVERLAP } from "../messages.js";
import type { Checked, Search, Summoned } from "./summon.js";
import type { Loose } from "../../../kind/exactly.js";

export type CheckedEach<Layers extends unknown[], Goals> = {
  [I in keyof Goals]: Goals[I] extends Term ? Checked<Search<Layers, Goals[I]>, Goals[I]> : "This is not a token";
};

/**
 * The instance for each of several goals.
 *
 * @inferred
 */
export type SummonedEach<Layers extends unknown[], Goals> = {
  [I in keyof Goals]: Goals[I] extends Term ? Summoned<Search<Layers, Goals[I]>> : never;
};

export type Merged<Instances> = Instances extends [infer First, ...infer Rest] ? First & Merged<Rest> : unknown;

/** The goals, or in their place the reason that they cannot be one dictionary. */
export type CheckedBounds<
  Layers extends unknown[],
  Goals extends Term[],
  Problem = Unmergeable<Goals, SummonedEach<Layers, Goals>>,
> = [Problem] extends [never] ? CheckedEach<Layers, Goals> : NoInfer<Problem>[];

type Unmergeable<Goals extends readonly Term[], Instances extends readonly unknown[]> = [Loose<Goals>] extends [never]
  ? true extends {
      [I in keyof Goals]: {
        [J in keyof Goals]: Overlap<Goals[I], Instances[I & keyof Instances], Goals[J], Instances[J & keyof Instances]>;
      }[number];
    }[number]
    ? typeof OVERLAP
    : never
  : "Goals must be listed exactly";

/** Two instances may share an operation only through a common class, at the same arguments. */
type Overlap<G extends Term, Left, H extends Term, Right> = [Left] extends [never]
  ? never
  : [Right] extends [never]
    ? never
    : [Left] extends [string | number | boolean | bigint | symbol | null | undefined | Function]
      ? true
      : [Shared<Left, Right>] extends [never]
        ? never
        : [G["~args"]] extends [H["~args"]]
          ? [Lineage<G> & Lineage<H>] extends [never]
            ? true
            : Differ<Pick<Left, Shared<Left, Right>>, Pick<Right, Shared<Left, Right>>>
          : true;

type Shared<Left, Right> = Exclude<keyof Left & keyof Right, `~${string}`>;

type Differ<A, B> = [A, B] extends [B, A] ? never : true;
