// The body of a `recursive` or a `derives` type is the description that its `.as(…)` callback returns. The callback is
// called only when the body is first needed, so that it can mention types that are declared later.
import type { Several } from "../kind/exactly.js";
import type { TypeOf } from "../kind/type-of.js";
import type { FormOf } from "../search/checker/places.js";
import { wrongArgument } from "../support/arguments.js";
import { nodeOf, type Node } from "../token/node.js";
import { shapeOf, type Shape } from "./shape.js";

/**
 * `Body` if it describes exactly `A`, and otherwise an error message. The two types must be assignable both ways, also
 * after `Required`, which catches an optional field that the body leaves out.
 */
export type Describes<Body, A> = Body &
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

/** Calls the `.as(…)` callback, and checks that it gives a description. */
export function listBody(list: (self: object) => unknown, self: Node): Node {
  const body = nodeOf("body", list(self.token), "type");
  if (body === self || shapeOf(body) === undefined) throw wrongArgument("body", "a description", body.token);
  return body;
}

export function recursiveShape(body: Node): Shape {
  return { ...shapeOf(body)!, recursive: true };
}
