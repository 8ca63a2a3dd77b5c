// Context bounds: several goals, summoned as one dictionary or as a record of them.
import type { ConstK } from "../../../kind/combinators.js";
import { mapFields } from "../../../kind/record.js";
import { requireFields } from "../../../support/arguments.js";
import { nodeOf, sameHead, sameTerm, type TokenNode } from "../../token/node.js";
import { GivenError } from "../given-error.js";
import { OVERLAP } from "../messages.js";
import { lineage } from "./places.js";
import type { ScopeState } from "../scope-state.js";
import { summonIn } from "./summon.js";

export function summonAllIn(scope: ScopeState, goals: readonly unknown[]): object {
  return merge(goals.map((goal, at) => [nodeOf(`goals[${at}]`, goal), summonIn(scope, goal)]));
}

export function summonEachIn(scope: ScopeState, goals: object): object {
  requireFields("goals", goals);
  return mapFields<ConstK<object>, ConstK<unknown>, object>(goals, (goal) => summonIn(scope, goal));
}

const shareClass = (left: TokenNode, right: TokenNode): boolean =>
  lineage(left).some((each) => lineage(right).some((other) => sameHead(each, other)));

const sameArguments = (left: TokenNode, right: TokenNode): boolean =>
  left.args.every((arg, at) => at < right.args.length && sameTerm(arg, right.args[at]!));

/** Own and inherited members, since an instance may be of a class. */
function membersOf(instance: object): Set<PropertyKey> {
  const names = new Set<PropertyKey>();
  for (let at = instance; at !== null && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const name of Reflect.ownKeys(at)) if (at === instance || name !== "constructor") names.add(name);
  }
  return names;
}

function refuse(goal: TokenNode): never {
  throw new GivenError("overlap", goal.text, OVERLAP);
}

/** A method keeps its `this`, and a function with fields of its own keeps those. */
function memberOf(instance: object, name: PropertyKey): unknown {
  const member: unknown = Reflect.get(instance, name);
  return typeof member === "function" ? Object.setPrototypeOf(member.bind(instance), member) : member;
}

/** The member as the instance has it: a getter is asked at each read, and a hidden field stays hidden. */
function forwarded(instance: object, name: PropertyKey): PropertyDescriptor {
  let owner = instance;
  while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  const found = Object.getOwnPropertyDescriptor(owner, name)!;
  const held = "get" in found ? { get: () => memberOf(instance, name) } : { value: memberOf(instance, name) };
  return { ...held, enumerable: found.enumerable === true || owner !== instance, configurable: true };
}

/** One frozen dictionary with the operations of all. Of related goals, the most derived supplies a shared one. */
function merge(found: readonly (readonly [goal: TokenNode, instance: unknown])[]): object {
  const merged = {};
  const sources = new Map<PropertyKey, readonly [TokenNode, object]>();
  for (const [goal, instance] of [...found].sort(([a], [b]) => lineage(b).length - lineage(a).length)) {
    if (typeof instance !== "object" || instance === null) refuse(goal);
    if (found.some(([other]) => shareClass(goal, other) && !sameArguments(goal, other))) refuse(goal);
    for (const name of membersOf(instance)) {
      const [source, earlier] = sources.get(name) ?? [];
      if (source === undefined) {
        sources.set(name, [goal, instance]);
        Object.defineProperty(merged, name, forwarded(instance, name));
      } else if (earlier !== instance && !shareClass(source, goal)) {
        // It may be a private field that neither class declares, which the checker could not see and nobody reads.
        Object.defineProperty(merged, name, { get: () => refuse(goal), enumerable: false });
      }
    }
  }
  return Object.freeze(merged);
}
