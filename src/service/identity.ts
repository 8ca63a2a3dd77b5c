import { sameHead, type Find, type Node } from "../token/node.js";

/**
 * Makes a function that gives the `identity` of a service's recipes: the same object whenever the scope and the goal
 * are the same. `find` stands for the scope. A generic service has several goals, such as `Service<Table<number>>`.
 */
export function identities(): (find: Find, goal: Node) => object {
  const byScope = new WeakMap<Find, { readonly goal: Node }[]>();
  return (find, goal) => {
    const known = byScope.get(find) ?? [];
    const identity = known.find((each) => sameGoal(each.goal, goal)) ?? { goal };
    if (!known.includes(identity)) byScope.set(find, [...known, identity]);
    return identity;
  };
}

/** Not `===`, since each copy of the package makes its own node for `Service(Pool)`. */
function sameGoal(left: Node, right: Node): boolean {
  if (left === right) return true;
  return (
    left.key === right.key &&
    sameHead(left.head, right.head) &&
    left.args.every((arg, at) => sameGoal(arg, right.args[at]!))
  );
}
