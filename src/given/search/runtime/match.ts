// Step 1 of the search. It goes by names, as the checker must; `clash` then checks identity.
import { hole } from "../../token/token.js";
import { hasHole, nodeOf, sameHead, type TokenNode } from "../../token/node.js";

export type Bindings = ReadonlyMap<string, TokenNode>;

export const isVariable = (node: TokenNode): boolean => node.name.startsWith("?");

/**
 * Matching `Arr<?A>` with `Arr<Num>` binds `?A` to `Num`. A hole matches anything and binds nothing. Against a term
 * with a hole, such as `Arr<_>`, a variable stays unbound, and the term is kept under `"~?A"`.
 */
export function match(pattern: TokenNode, term: TokenNode, bindings: Bindings): Bindings | undefined {
  if (term.name === "_") return bindings;
  if (!isVariable(pattern)) return pattern.name === term.name ? matchAll(pattern.args, term.args, bindings) : undefined;
  const earlier = bindings.get(pattern.name);
  if (earlier !== undefined) return fits(earlier, term) ? bindings : undefined;
  const name = hasHole(term) ? `~${pattern.name}` : pattern.name;
  return bindings.has(name) ? bindings : new Map(bindings).set(name, term);
}

/** Whether a whole term is one way to fill another's holes: `Arr<Num>` fits `Arr<_>`, and itself. */
export function fits(whole: TokenNode, term: TokenNode): boolean {
  return whole.key === term.key || (hasHole(term) && match(whole, term, new Map()) !== undefined);
}

export function matchAll(
  patterns: readonly TokenNode[],
  terms: readonly TokenNode[],
  bindings: Bindings = new Map(),
): Bindings | undefined {
  if (patterns.length !== terms.length) return undefined;
  return patterns.reduce<Bindings | undefined>(
    (sofar, pattern, at) => sofar && match(pattern, terms[at]!, sofar),
    bindings,
  );
}

/** Puts the bindings into a pattern. With `?A` bound to `Num`, `To<?A, ?B>` becomes `To<Num, _>`. */
export function fill(pattern: TokenNode, bindings: Bindings): TokenNode {
  if (isVariable(pattern))
    return bindings.get(pattern.name) ?? bindings.get(`~${pattern.name}`) ?? nodeOf("hole", hole);
  return pattern.args.length === 0 ? pattern : pattern.head.apply(pattern.args.map((arg) => fill(arg, bindings)));
}

/** Of two terms that match by name, the first name that stands for two tokens. */
export function clash(left: TokenNode, right: TokenNode): string | undefined {
  if (left === right || left.name === "_" || right.name === "_") return undefined;
  if (!sameHead(left.head, right.head)) return left.head.text;
  return left.args.map((arg, at) => clash(arg, right.args[at]!)).find(Boolean);
}
