import { assumeEqual, type Is } from "../../kind/evidence.js";
import { nodeOf, sameTerm } from "./node.js";
import type { TypeToken } from "./term.js";

/**
 * Compares two tokens. If they are one token, their types are one type, and the result proves it.
 *
 * @example
 * const optionOf = <A>(token: TypeToken<A>): TypeToken<Option<A>> => Option(token);
 * sameToken(optionOf(Num), Option(Num))?.coerce(Option.some(1)); // => Some(1)
 */
export function sameToken<A, B>(left: TypeToken<A>, right: TypeToken<B>): Is<A, B> | undefined {
  return sameTerm(nodeOf("left", left, "type"), nodeOf("right", right, "type")) ? assumeEqual() : undefined;
}
