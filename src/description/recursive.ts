import type { Invariant } from "../kind/markers.js";
import type { TypeOf } from "../kind/type-of.js";
import { requireFunction, wrongArgument } from "../support/arguments.js";
import type { Several } from "../kind/exactly.js";
import type { PartsOf } from "../search/checker/parts.js";
import type { FormOf } from "../search/checker/places.js";
import type { Listed, RuleList } from "../token/rule.js";
import { checkName } from "../token/define.js";
import { nodeOf } from "../token/node.js";
import type { Term } from "../token/term.js";
import type { Allowed, Companion, Leaf } from "../token/token.js";
import { describe } from "./describe.js";
import { shapeOf } from "./shape.js";

/** The token that `recursive` makes. */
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
  /** Gives the type its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: Leaf<Name, A>) => Listed<Own>,
  ): Recursive<Name, A, Body, [...Rules, ...Own]>;
}

/** The body, if it is a description of exactly `A`. `Required` notices an optional field that it leaves out. */
type Describes<Body, A> = Body &
  ([Exclude<FormOf<Body>, "subtype">] extends [never]
    ? "The body must be a struct, a union, a tuple or another description"
    : [Required<TypeOf<Body>>, Required<A>, TypeOf<Body>, A, Several<Body>] extends [
          Required<A>,
          Required<TypeOf<Body>>,
          A,
          TypeOf<Body>,
          never,
        ]
      ? unknown
      : "The body does not describe this type");

/** A recursive type that has its name and type, and waits for its body. */
export interface RecursiveBuilder<Name extends string, A> {
  as<Body extends Term>(body: (self: Leaf<Name, A>) => Describes<Body, A>): Recursive<Name, A, Body>;
}

/**
 * Describes a type that holds itself. TypeScript cannot infer such a type, so it is written out.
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
export function recursive(name: string): unknown {
  checkName(name);
  const as = (body: (self: object) => unknown): unknown => {
    requireFunction("body", body);
    return describe({
      name,
      lazy: true,
      shape(self) {
        const made = nodeOf("body", body(self.token), "type");
        const shape = made === self ? undefined : shapeOf(made);
        if (shape === undefined) throw wrongArgument("body", "a description", made.token);
        return { ...shape, recursive: true };
      },
    });
  };
  return { of: () => ({ as }) };
}
