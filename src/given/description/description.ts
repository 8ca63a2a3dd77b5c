// What every description has in common, as the checker sees it.
import type { Kind } from "../../kind/kind.js";
import type { Invariant } from "../../kind/markers.js";
import type { Head } from "../token/constructor.js";
import type { ArgumentOf } from "../token/defaults.js";
import type { Listed, RuleList } from "../token/rule.js";
import type { Applied, Argument, TypeToken } from "../token/term.js";
import type { Companion, Variable } from "../token/token.js";
import type { TypeOf } from "../../kind/type-of.js";

/** A token that lists the fields or cases of its type `A`, so that classes can be derived for it. */
export interface Description<
  in out Name extends string,
  in out A,
  in out Parts,
  in out Form extends string,
  in out Rules extends unknown[] = [],
> extends Companion<Name, Rules> {
  readonly "~type": Invariant<A>;
  readonly "~form": Form;
  readonly "~parts": Parts;
  /** Gives the type its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: Description<Name, A, Parts, Form>) => Listed<Own>,
  ): Description<Name, A, Parts, Form, [...Rules, ...Own]>;
}

/**
 * A constructor that makes a description of its argument, as `optional` does. `Template` has the tokens of its fields
 * or cases, with `Item` in place of the argument.
 *
 * @inferred
 */
export interface Generic<
  in out Name extends string,
  in out F extends Kind,
  in out Template,
  in out Form extends string,
  in out Rules extends unknown[] = [],
> extends Head<Name, F, Rules, never> {
  <X extends TypeToken<TypeOf<X>> & ArgumentOf<Name>>(item: Argument<X>): Applied<this, [X]>;
  readonly "~form": Form;
  readonly "~parts": Template;
}

/**
 * The placeholder for the argument of a generic description, such as the `A` that `generic` passes in.
 *
 * @inferred
 */
export type Item = Variable<"item">;
