import { define } from "../token/define.js";
import type { Definition, Node } from "../token/node.js";
import { derived } from "./derived.js";
import type { Shape } from "./shape.js";

/** Makes the token of a description. It brings `derived` along, so a program with no description bundles none of it. */
export function describe<Token>(definition: Definition & { readonly shape: (self: Node) => Shape }): Token {
  return define({ ...definition, derived });
}
