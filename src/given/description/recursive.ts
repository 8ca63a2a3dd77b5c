import type { Invariant } from "../../kind/markers.js";
import type { ClassOfTypes, Unless } from "../search/checker/having.js";
import type { PartsOf } from "../search/checker/parts.js";
import type { FormOf } from "../search/checker/places.js";
import type { Listed, RuleList } from "../token/rule.js";
import { checkName } from "../token/define.js";
import type { Term } from "../token/term.js";
import type { Allowed, Companion, Leaf } from "../token/token.js";
import { listBody, recursiveShape, type BodyFault } from "./body.js";
import { defineDerives, type DerivesBuilder } from "./derives.js";
import { describe } from "./describe.js";
import { requireFunction } from "../../support/arguments.js";

/**
 * The token that `recursive` makes.
 *
 * @inferred
 */
export interface Recursive<
  in out Name extends string,
  in out A,
  in out Body extends Term,
  in out Rules extends unknown[] = [],
> extends Companion<Name, Rules> {
  readonly "~type": Invariant<A>;
  readonly "~form": Exclude<FormOf<Body>, "subtype">;
  readonly "~parts": PartsOf<Body>;
  readonly "~recursive": true;
  readonly "~body": Body;
  /** Gives the type its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: Leaf<Name, A>) => Listed<Own>,
  ): Recursive<Name, A, Body, [...Rules, ...Own]>;
}

/**
 * A recursive type, inside its own body.
 *
 * @inferred
 */
export interface RecursiveSelf<in out Name extends string, in out A> extends Leaf<Name, A> {
  readonly "~self": true;
}

/**
 * What `recursive(name).of<A>()` returns. Finish it with `as`, or with `derives` and then `as`.
 *
 * @inferred
 */
export interface RecursiveBuilder<Name extends string, A> {
  /** Gives the description. The callback gets the type's own token, to use where the type refers to itself. */
  as<Body extends Term>(
    body: (self: RecursiveSelf<Name, A>) => Unless<BodyFault<Body, A>, Body>,
  ): Recursive<Name, A, Body>;
  /**
   * Lists the classes that the type has, as Scala's `derives` does. They are checked once, at the declaration, and
   * from then on the type is known by its name. So types can refer to each other, across files too.
   *
   * @example
   * interface User {
   *   readonly friends: readonly User[];
   * }
   * const User: Derives<"User", User, [typeof Show]> = recursive("User")
   *   .of<User>()
   *   .derives(Show)
   *   .as(() => struct("User", { friends: Arr(User) }));
   * summon(Show(User)).show({ friends: [] }); // => 'User(friends = [])'
   */
  derives<Classes extends [] | ClassOfTypes[]>(...classes: Classes): DerivesBuilder<Name, A, Classes>;
}

/**
 * Describes a type that refers to itself. TypeScript cannot infer such a type, so you write it and pass it to `of`.
 *
 * @example
 * interface Tree {
 *   readonly children: readonly Tree[];
 * }
 * const Tree = recursive("Tree")
 *   .of<Tree>()
 *   .as((Tree) => struct("Tree", { children: Arr(Tree) }));
 * summon(Show(Tree)).show({ children: [{ children: [] }] }); // => 'Tree(children = [Tree(children = [])])'
 */
export function recursive<const Name extends string>(
  name: Name & Allowed<Name>,
): { of<A>(): RecursiveBuilder<Name, A> };
// Cast boundary: the result builds a token, whose type exists only for the checker. `BodyFault` checks it against the
// body.
export function recursive(name: string): unknown {
  checkName(name);
  const as = (body: (self: object) => unknown): unknown => {
    requireFunction("body", body);
    return describe({ name, lazy: true, shape: (self) => recursiveShape(listBody(body, self)) });
  };
  const derives = (...classes: unknown[]): unknown => defineDerives(name, classes);
  return { of: () => ({ as, derives }) };
}
