import { writeField } from "../../support/fields.js";
import { GivenError } from "../given-error.js";
import type { Node } from "./node.js";

const lineage = (goal: Node): Node[] => [goal.head, ...(goal.definition.ancestors ?? [])];

/** Two instances may share an operation only through a common class, at the same arguments. */
function related(left: Node, right: Node): boolean {
  return (
    left.args.every((arg, at) => arg === right.args[at]) && lineage(left).some((each) => lineage(right).includes(each))
  );
}

/** Own and inherited members, since an instance may be of a class. */
function membersOf(instance: object): Set<PropertyKey> {
  const names = new Set<PropertyKey>();
  for (let at = instance; at !== null && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const name of Reflect.ownKeys(at)) if (at === instance || name !== "constructor") names.add(name);
  }
  return names;
}

/** One frozen dictionary with the operations of all. Of related goals, the most derived supplies a shared one. */
export function merge(found: readonly (readonly [goal: Node, instance: unknown])[]): object {
  const merged = {};
  const sources = new Map<PropertyKey, Node>();
  for (const [goal, instance] of [...found].sort(([a], [b]) => lineage(b).length - lineage(a).length)) {
    const refusal = (): GivenError =>
      new GivenError("overlap", goal.text, "These instances cannot share one object: use summonEach");
    if (typeof instance !== "object" || instance === null) throw refusal();
    for (const name of membersOf(instance)) {
      const source = sources.get(name);
      if (source !== undefined && !related(source, goal)) throw refusal();
      if (source !== undefined) continue;
      sources.set(name, goal);
      const member: unknown = Reflect.get(instance, name);
      writeField(merged, name, typeof member === "function" ? member.bind(instance) : member);
    }
  }
  return Object.freeze(merged);
}
