// How the checker files a list of rules, so that the cost of a search does not grow with the length of the list.
import type { Term } from "./term.js";

/** Within one place, a later tier is tried only where no rule of an earlier one works. */
export type Tier = "exact" | "subclass" | "supertype" | "derived";

export interface AnyRule {
  readonly goal: Term;
  readonly needs: readonly unknown[];
  readonly "~instance": unknown;
  readonly "~tier": Tier;
  readonly "~drawers": string;
}

/** The drawers that a rule goes in: that of its class, and one for each of the class's ancestors. */
export type FiledUnder<Goal extends Term> = `${Lineage<Goal>}/${FirstName<Goal["~args"]>}`;

/** The name of a goal's class, and those of the class's ancestors. */
export type Lineage<Goal extends Term> =
  | Goal["~name"]
  | (Goal extends { readonly "~head": { readonly "~ancestors": infer Names extends string } } ? Names : never);

type FirstName<Args extends readonly Term[]> = Args["length"] extends 0
  ? ""
  : Args[0]["~name"] extends `?${string}`
    ? "?"
    : Args[0]["~name"];

/** A member of this type is built on first use, and never printed. The position keeps equal rules apart. */
export type Index<Rules> = Filed<{ [I in keyof Rules]: [Rules[I], I] }[number & keyof Rules]>;

type Filed<Entries> = { [E in Entries as E extends [infer R extends AnyRule, any] ? R["~drawers"] : never]: E };
