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
 * A step of a pipeline, made by `middleware` or `around`. `Needs` and `Adds` are the keys that it reads and sets.
 * `Answer` is the type of the answers that it makes itself, or `never`. `Reads` is the type that it expects the
 * answers of later steps to have, or `unknown` if it does not look at them.
 */
export interface Middleware<out Needs, in Adds, out Answer, in Reads = unknown> {
  readonly "~middleware": readonly [
    needs: Covariant<Needs>,
    adds: Contravariant<Adds>,
    answer: Covariant<Answer>,
    reads: Contravariant<Reads>,
  ];
}

/** The pipeline's answer, in a box so that an answer which is itself a context is not taken for the next context. */
export interface Answered {
  readonly answer: unknown;
}

/** A step at run time. It gives the context to go on with, or the answer. `rest` runs all that follows it. */
export type RunMiddleware = (
  context: Context,
  rest: (context: Context) => Promise<Answered>,
) => Promise<Context | Answered>;

// The context that a step returns, or passes to `next`, has the type `WithAdds<Given, Adds> | AddsError<Given, Adds>`.
// The checker infers `Given` from that context. If it holds the keys `Adds`, the union is `Context<Adds>`; if not, it
// is an error message. The union has no alias, since the compiler would print the alias in place of the message.

/**
 * `Context<Adds>` if `Given` holds every key of `Adds`, and otherwise `never`.
 *
 * It is an indexed access and not a plain conditional type. Inside a generic function the checker may defer the
 * condition, and nothing is assignable to a deferred conditional type. An indexed access still resolves, by the
 * constraint of its index.
 */
export type WithAdds<Given, Adds> = { readonly held: Context<Adds> }[[Given] extends [Context<Adds> | Answered]
  ? "held"
  : never];

/**
 * An error message for each key of `Adds` that `Given` lacks: `AddsError<Context<never>, typeof user>` is
 * "The step does not add the key 'user'". The first branch only gives the checker a place to infer `Given`.
 */
export type AddsError<Given, Adds> = [Given] extends [never]
  ? Given
  : [Given] extends [Context | Answered]
    ? MissingKeyMessage<Given, Adds>
    : "A Context is expected";

type MissingKeyMessage<Given, Key> = Key extends AnyKey
  ? [Given] extends [Context<Key> | Answered]
    ? never
    : `The step does not add the key '${Key["label"]}'`
  : never;

export interface MiddlewareKeys {
  readonly needs?: readonly AnyNamedKey[];
  readonly adds?: readonly AnyNamedKey[];
}

/** Checks a step's first argument, and copies its two lists. */
export function keyLists(keys: MiddlewareKeys): [needs: AnyNamedKey[], adds: AnyNamedKey[]] {
  requireRecord("keys", keys);
  return [keyList("needs", keys.needs), keyList("adds", keys.adds)];
}

function keyList(name: string, keys: readonly AnyNamedKey[] = []): AnyNamedKey[] {
  requireList(name, keys);
  return keys.map((key, at) => (requireKey(`${name}[${at}]`, key), key));
}

/** Throws a `MissingKeyError` if a key is absent, as it can be in JavaScript, or where two keys share a name and type. */
export function requireKeys(context: Context, keys: readonly AnyNamedKey[]): void {
  for (const key of keys) context.toMapK().getOrThrow(key);
}

export function isAnswered(value: unknown): value is Answered {
  return typeof value === "object" && value !== null && "answer" in value;
}

export function runnerOf(value: unknown): RunMiddleware {
  const step = fieldOf(value, "~step");
  if (typeof step !== "function") throw wrongArgument("step", "made by middleware() or around()", value);
  // Cast boundary: only `middleware` and `around` write this field.
  return step as RunMiddleware;
}
