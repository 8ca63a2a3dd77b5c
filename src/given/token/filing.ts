// How the checker files a list of rules, so that the cost of a search does not grow with the length of the list.
import type { Get, Term } from "./term.js";

/**
 * Within one place, a later tier is tried only where no rule of an earlier one works. Derivations wait until every
 * place has failed, and fallbacks until the derivations have. In `"service"`, a service hides its token's outer givens.
 */
export type Tier = "exact" | "subclass" | "supertype" | "service" | "derived" | "fallback" | "subclassFallback";

export interface AnyRule {
  readonly goal: Term;
  readonly needs: readonly unknown[];
  readonly "~instance": unknown;
  readonly "~tier": Tier;
  readonly "~filedUnder": string;
}

/** The index keys that a rule is filed under: that of its class, and one for each of the class's ancestors. */
export type FiledUnder<Goal extends Term> = `${Lineage<Goal>}/${FirstName<Goal["~args"]>}`;

/** The name of a goal's class, and those of the class's ancestors. */
export type Lineage<Goal extends Term> =
  | Goal["~name"]
  | (Goal extends { readonly "~head": { readonly "~ancestors": infer Names extends string } } ? Names : never);

export type FirstName<Args extends readonly Term[]> = Args["length"] extends 0
  ? ""
  : Args[0]["~name"] extends `?${string}`
    ? "?"
    : Args[0]["~name"];

/**
 * A list of rules by index key. For `[given(Ord(Num), …)]` it has that rule's entry under `"Ord/<number>"` and under
 * `"Eq/<number>"`. A member of this type is built on first use, and never printed.
 */
export type Index<Rules> = Filed<{ [I in keyof Rules]: FiledRule<Rules[I], I> }[number & keyof Rules]>;

/** The position keeps equal rules apart. */
export interface FiledRule<out R, out Position> {
  readonly rule: R;
  readonly position: Position;
}

type Filed<Entries> = { [E in Entries as IndexKeysOf<E>]: E };

type IndexKeysOf<E> = E extends unknown ? Get<Get<E, "rule">, "~filedUnder"> & string : never;
