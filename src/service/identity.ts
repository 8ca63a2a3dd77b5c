import { sameTerm, type Find, type TokenNode } from "../given/token/node.js";

/**
 * Makes a function that gives the `identity` of a service's recipes: the same object whenever the scope and the goal
 * are the same. `find` stands for the scope. A generic service has several goals, such as `Service<Table<number>>`.
 */
export function identities(): (find: Find, goal: TokenNode) => object {
  const byScope = new WeakMap<Find, { readonly goal: TokenNode }[]>();
  return (find, goal) => {
    const known = byScope.get(find) ?? [];
    // Not `===`, since each copy of the package makes its own node for `Service(Pool)`.
    const identity = known.find((each) => sameTerm(each.goal, goal)) ?? { goal };
    if (!known.includes(identity)) byScope.set(find, [...known, identity]);
    return identity;
  };
}
