import { define } from "../token/define.js";
import type { Definition, TokenNode } from "../token/node.js";
import { derived } from "./derived.js";
import type { Shape } from "./shape.js";

/**
 * Makes the token of a description. The token carries the function `derived`, which `derive` does not import, so a
 * program with no description leaves that code out of its bundle.
 */
export function describe<Token>(definition: Definition & { readonly shape: (self: TokenNode) => Shape }): Token {
  return define({ ...definition, derived });
}
