// What `middleware` and `around` share: the type of a step, its form at run time, and the check of its keys.
import type { Contravariant, Covariant } from "../kind/markers.js";
import type { AnyKey } from "../map/key.js";
import { requireKey } from "../map/keyed.js";
import { requireList, requireRecord, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import type { Context } from "./context.js";
import type { AnyNamedKey } from "./named-key.js";

export type Awaitable<A> = A | Promise<A>;

/**
 * A step of a pipeline, made by `middleware` or `around`. It needs some keys, adds others, and may give an
 * `Answer` of its own. `Reads` is the type at which it reads the answers of later steps.
 */
export interface Middleware<out Needs, in Adds, out Answer, in Reads = unknown> {
  readonly "~middleware": readonly [
    needs: Covariant<Needs>,
    adds: Contravariant<Adds>,
    answer: Covariant<Answer>,
    reads: Contravariant<Reads>,
  ];
}

export interface Answered {
  readonly answer: unknown;
}

/** A step at run time. It gives the context to go on with, or the answer. `rest` runs all that follows it. */
export type RunStep = (context: Context, rest: (context: Context) => Promise<Answered>) => Promise<Context | Answered>;

// A step hands on a `Kept<Given, Adds> | Broken<Given, Adds>`, where `Given` is inferred from what it did hand on.
// One of the two is always `never`. The union has no alias, since errors would print the alias and not the message.

/**
 * `Context<Adds>` if `Given` holds every key of `Adds`, and otherwise `never`.
 *
 * Inside a generic function the checker may leave the test undecided, and nothing is assignable to an undecided
 * conditional type. So this is a lookup, which the checker can resolve by the constraint of its index.
 */
export type Kept<Given, Adds> = { readonly kept: Context<Adds> }[[Given] extends [Context<Adds> | Answered]
  ? "kept"
  : never];

/**
 * An error message for each key of `Adds` that `Given` lacks: `Broken<Context<never>, typeof user>` is
 * "The step does not add the key 'user'". The first branch only gives the checker a place to infer `Given`.
 */
export type Broken<Given, Adds> = [Given] extends [never]
  ? Given
  : [Given] extends [Context | Answered]
    ? NotAdded<Given, Adds>
    : "A Context is expected";

type NotAdded<Given, Key> = Key extends AnyKey
  ? [Given] extends [Context<Key> | Answered]
    ? never
    : `The step does not add the key '${Key["label"]}'`
  : never;

export interface StepKeys {
  readonly needs?: readonly AnyNamedKey[];
  readonly adds?: readonly AnyNamedKey[];
}

/** Checks a step's first argument, and copies its two lists. */
export function keyLists(keys: StepKeys): [needs: AnyNamedKey[], adds: AnyNamedKey[]] {
  requireRecord("keys", keys);
  return [keyList("needs", keys.needs), keyList("adds", keys.adds)];
}

function keyList(name: string, keys: readonly AnyNamedKey[] = []): AnyNamedKey[] {
  requireList(name, keys);
  return keys.map((key, at) => (requireKey(`${name}[${at}]`, key), key));
}

/** Throws a `MissingKeyError` where the checker was bypassed, or took two keys of one name for one. */
export function requireKeys(context: Context, keys: readonly AnyNamedKey[]): void {
  for (const key of keys) context.toMapK().getOrThrow(key);
}

export function isAnswered(value: unknown): value is Answered {
  return typeof value === "object" && value !== null && "answer" in value;
}

export function stepOf(value: unknown): RunStep {
  const step = fieldOf(value, "~step");
  if (typeof step !== "function") throw wrongArgument("step", "made by middleware() or around()", value);
  // Cast boundary: only `middleware` and `around` write this field.
  return step as RunStep;
}
