// The checker must run the very search that the run time will, so it refuses what it cannot see exactly.
import type { Loose, Several } from "../../kind/exactly.js";
import type { Term } from "./term.js";

/**
 * `true` where the checker cannot tell which token this is. The guard also saves time: TypeScript 5.9
 * and later first try the search on the goal's constraint, which would match every rule.
 */
export type Vague<T extends Term, All = T> = T extends unknown
  ? [All] extends [T]
    ? {} extends { [_ in T["~name"]]: 0 }
      ? true
      : | Several<T["~name"]>
        | (T extends { readonly "~head": infer Head extends Term } ? Vague<Head> | VagueEach<T["~args"]> : Bare<T>)
    : true
  : never;

/** A token whose type has forgotten its companion. */
type Bare<T> = "~givens" extends keyof T ? never : true;

/** `true` where the list is open or optional, or one of its tokens is `Vague`. */
export type VagueEach<Ts extends readonly Term[]> = Ts["length"] extends 1
  ? Vague<Ts[0]>
  : Loose<Ts> | { [I in keyof Ts]: Vague<Ts[I]> }[number];

export type Widened =
  "A token is widened, or is a union: take the instance as a parameter, and summon it where the type is known";
