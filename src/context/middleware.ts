import type { Contravariant, Covariant } from "../kind/markers.js";
import { requireKey } from "../map/keyed.js";
import { requireFunction, requireList, requireRecord, wrongArgument } from "../support/arguments.js";
import { isContext, type Context } from "./context.js";
import type { AnyNamedKey } from "./named-key.js";

export type Awaitable<A> = A | Promise<A>;

/** A step of a pipeline, which needs some keys, adds others, and may answer early. */
export interface Middleware<out Needs, in Adds, out Answer> {
  readonly "~middleware": readonly [needs: Covariant<Needs>, adds: Contravariant<Adds>, answer: Covariant<Answer>];
}

/** What a step comes to: the context to go on with, or the answer. */
export type Step = (context: Context) => Promise<Context | { readonly answer: unknown }>;

/**
 * A step returns a context with the keys that it promised, which the pipeline merges into what it had,
 * or `{ answer }` to end early.
 */
export function middleware<
  const Needs extends readonly AnyNamedKey[] = [],
  const Adds extends readonly AnyNamedKey[] = [],
  Answer = never,
>(
  keys: { readonly needs?: Needs; readonly adds?: Adds },
  run: (context: Context<Needs[number]>) => Awaitable<Context<NoInfer<Adds[number]>> | { readonly answer: Answer }>,
): Middleware<Needs[number], Adds[number], NoInfer<Answer>>;
export function middleware(
  keys: { needs?: readonly AnyNamedKey[]; adds?: readonly AnyNamedKey[] },
  run: (context: any) => unknown,
): unknown {
  requireRecord("keys", keys);
  requireFunction("run", run);
  const [needs, adds] = [keyList("needs", keys.needs), keyList("adds", keys.adds)];
  // The checker has seen to both lists, unless it was bypassed or took two keys of one name for one.
  const step: Step = async (context) => {
    for (const key of needs) context.toMapK().getOrThrow(key);
    const result = await run(context);
    if (isContext(result)) {
      for (const key of adds) result.toMapK().getOrThrow(key);
      return context.merge(result);
    }
    if (typeof result === "object" && result !== null && "answer" in result) return result;
    throw wrongArgument("run", "a function that returns a Context or { answer }", result);
  };
  return Object.freeze({ "~step": step });
}

function keyList(name: string, keys: readonly AnyNamedKey[] = []): AnyNamedKey[] {
  requireList(name, keys);
  return keys.map((key, at) => (requireKey(`${name}[${at}]`, key), key));
}

export function stepOf(value: unknown): Step {
  const { "~step": step }: { "~step"?: Step } = Object(value);
  if (step === undefined) throw wrongArgument("step", "made by middleware()", value);
  return step;
}
