import type { Head } from "./constructor.js";
import type { Listed, RuleList } from "./rule.js";
import { define } from "./define.js";
import type { AppliedKind, OneKind, OneToken } from "./term.js";
import type { Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";

/** `T[F[_], _]` with its last argument open: from a base constructor, it makes another. */
export interface Transformer<
  in out Name extends string,
  in out T extends Kind,
  in out Rules extends unknown[] = [],
> extends Head<Name, T, Rules, never> {
  <Base extends OneKind<Base, Kind>>(base: Base): AppliedKind<this, [Base]>;
  with<Own extends RuleList>(
    givens: (self: Transformer<Name, T>) => Listed<Own>,
  ): Transformer<Name, T, [...Rules, ...Own]>;
}

/** The same, with a type of its own: an error, an environment or a state. */
export interface Transformer2<
  in out Name extends string,
  in out T extends Kind2,
  in out Rules extends unknown[] = [],
> extends Head<Name, T, Rules, never> {
  <Base extends OneKind<Base, Kind>, X extends OneToken<X>>(base: Base, own: X): AppliedKind<this, [Base, X]>;
  with<Own extends RuleList>(
    givens: (self: Transformer2<Name, T>) => Listed<Own>,
  ): Transformer2<Name, T, [...Rules, ...Own]>;
}

export function transformer<Name extends string, T extends Kind>(name: Name): Transformer<Name, T> {
  return define({ name, takes: ["kind"], gives: "kind" });
}

export function transformer2<Name extends string, T extends Kind2>(name: Name): Transformer2<Name, T> {
  return define({ name, takes: ["kind", "type"], gives: "kind" });
}
