// The body of a `recursive` or a `derives` type: a description that is listed only when it is first needed.
import type { Several } from "../kind/exactly.js";
import type { TypeOf } from "../kind/type-of.js";
import type { FormOf } from "../search/checker/places.js";
import { wrongArgument } from "../support/arguments.js";
import { nodeOf, type Node } from "../token/node.js";
import { shapeOf, type Shape } from "./shape.js";

/** The body, if it is a description of exactly `A`. `Required` notices an optional field that it leaves out. */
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

/** Calls the function that lists a type's body, and checks what it gives. */
export function listBody(list: (self: object) => unknown, self: Node): Node {
  const body = nodeOf("body", list(self.token), "type");
  if (body === self || shapeOf(body) === undefined) throw wrongArgument("body", "a description", body.token);
  return body;
}

export function recursiveShape(body: Node): Shape {
  return { ...shapeOf(body)!, recursive: true };
}
