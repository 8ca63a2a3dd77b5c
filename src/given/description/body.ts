// The body of a `recursive` or a `derives` type is the description that its `.as(…)` callback returns. The callback is
// called only when the body is first needed, so that it can mention types that are declared later.
import type { FormOf } from "../search/checker/places.js";
import { wrongArgument } from "../../support/arguments.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import type { Term } from "../token/term.js";
import type { Differs } from "./differs.js";
import { shapeOf, type Shape } from "./shape.js";

/** Why `Body` does not describe `A`, or `never`. */
export type BodyFault<Body extends Term, A> = [Exclude<FormOf<Body>, "subtype">] extends [never]
  ? "The body must be a struct, a union, a tuple or another description"
  : Differs<Body, A>;

/** Calls the `.as(…)` callback, and checks that it gives a description. */
export function listBody(list: (self: object) => unknown, self: TokenNode): TokenNode {
  const body = nodeOf("body", list(self.token), "type");
  if (body === self || shapeOf(body) === undefined) throw wrongArgument("body", "a description", body.token);
  return body;
}

export function recursiveShape(body: TokenNode): Shape {
  return { ...shapeOf(body)!, recursive: true };
}
