import type { Invariant } from "../../kind/markers.js";
import type { Unless } from "../search/checker/having.js";
import type { PartsOf } from "../search/checker/parts.js";
import type { FormOf } from "../search/checker/places.js";
import type { Index } from "../token/filing.js";
import type { Listed, RuleList } from "../token/rule.js";
import type { Term } from "../token/term.js";
import type { Differs } from "./differs.js";
import { nodeOf } from "../token/node.js";

/**
 * What `describing` makes of a struct, a union or an enumeration: the same token, whose type is `A`.
 *
 * @inferred
 */
export interface Described<in out A, in out Body extends Term, in out Rules extends unknown[] = []> {
  readonly "~name": Body["~name"];
  readonly "~args": [];
  readonly "~givens": Rules extends [] ? Body["~givens" & keyof Body] : Index<Rules>;
  readonly "~type": Invariant<A>;
  readonly "~form": FormOf<Body>;
  readonly "~parts": PartsOf<Body>;
  readonly "~body": Body;
  /** A struct's `fields`. */
  readonly fields: Body["fields" & keyof Body];
  /** A union's `cases`. */
  readonly cases: Body["cases" & keyof Body];
  /** Gives the type its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    this: [keyof Body["~givens" & keyof Body]] extends [never]
      ? unknown
      : "This description has givens already: list all in one 'with'",
    givens: (self: Described<A, Body>) => Listed<Own>,
  ): Described<A, Body, [...Rules, ...Own]>;
}

/**
 * What `describing` makes of a token with arguments, such as `Arr(Str)` or a `oneOf`.
 *
 * @inferred
 */
export interface DescribedApplied<in out A, in out Body extends Term> {
  readonly "~name": Body["~name"];
  readonly "~head": Body["~head" & keyof Body];
  readonly "~args": Body["~args"];
  readonly "~type": Invariant<A>;
}

type Refused<Body extends Term> = Body["~args"]["length"] extends 0
  ? [FormOf<Body>, keyof Body & "~recursive"] extends ["product" | "sum", never]
    ? [FormOf<Body>] extends [never]
      ? HasItsType
      : never
    : HasItsType
  : never;

type HasItsType = "describing takes a struct, a union or the like: this token has its type already";

/**
 * Ties a description to a type that you already have. The token's type is then that type, which may have mutable
 * fields and arrays. A difference at any depth is a compile error that names the field.
 *
 * @example
 * interface User {
 *   name: string;
 *   tags: string[];
 * }
 * const User = describing<User>()(struct("User", { name: Str, tags: Arr(Str) }));
 * Decoder.decodeOrThrow(summon(Decoder(User)), { name: "Ada", tags: [] }).tags.push("new"); // => 1
 */
export function describing<A>(): <Body extends Term>(
  body: Unless<Refused<Body> | Differs<Body, A>, Body>,
) => Body["~args"]["length"] extends 0 ? Described<A, Body> : DescribedApplied<A, Body>;
// Cast boundary: `Differs` has found that the description's values are those of `A`.
export function describing(): unknown {
  return (body: unknown) => (nodeOf("body", body, "type"), body);
}
