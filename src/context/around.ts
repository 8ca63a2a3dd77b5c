import type { TypeArg } from "../kind/type-of.js";
import { requireFunction, wrongArgument } from "../support/arguments.js";
import { isContext, type Context } from "./context.js";
import type { AnyNamedKey } from "./named-key.js";
import { isAnswered, keyLists, requireKeys } from "./step.js";
import type { AddsError, Awaitable, Middleware, RunMiddleware, MiddlewareKeys, WithAdds } from "./step.js";

/**
 * The answer of the later steps, as `next` gives it. Return it from the step to pass the answer on.
 *
 * @inferred
 */
export interface Passed<out Answer> {
  /** What the later steps and the handler answered. */
  readonly answer: Answer;
  readonly "~passed": true;
}

/** An answer that the step makes itself. */
interface OwnAnswer<out Answer> {
  readonly answer: Answer;
  readonly "~passed"?: never;
}

/**
 * The type of the answers that a step makes itself: `string` for `Passed<unknown> | { answer: string }`, and
 * `never` for `Passed<unknown>` alone. Where the step names a type, its own answers have that type.
 */
type OwnAnswers<Result, Reads> =
  Result extends Passed<unknown>
    ? never
    : unknown extends Reads
      ? "answer" extends keyof Result
        ? Result["answer"]
        : unknown
      : Reads;

/**
 * The callback of `around`. It is generic in the pipeline's answer type, so that a step cannot keep one pipeline's
 * answer and give it to another.
 */
type AroundCallback<Needs, Adds, Reads, Result> = <Answer extends Reads>(
  context: Context<Needs>,
  next: <Given = never>(context: WithAdds<Given, Adds> | AddsError<Given, Adds>) => Promise<Passed<Answer>>,
) => Result & Awaitable<Passed<Answer> | OwnAnswer<Reads>>;

/**
 * Always `F`. As a parameter's type, a conditional type makes the checker settle `Reads` before it checks the
 * callback. Without it, the `401` of `{ answer: { status: 401 } }` would widen to `number`, and fail against
 * `status: 200 | 401`.
 */
type AfterInferring<Reads, F> = [Reads] extends [unknown] ? F : F;

/**
 * A pipeline step that runs code before and after the rest of its pipeline. `next` takes a context with the keys of
 * `adds`, runs the later steps and the handler, and gives their answer or rejects with what they threw. Each call runs
 * them again.
 *
 * Return what `next` gave to pass the answer on, or `{ answer }` to give another. To read the answer, name its type
 * with `answer: typeArg<Response>()`.
 *
 * @example
 * const loud = around({ answer: typeArg<string>() }, async (context, next) => {
 *   const { answer } = await next(context);
 *   return { answer: answer.toUpperCase() };
 * });
 * await pipeline<never, string>().use(loud).handle(() => "hello")(Context.empty()); // => 'HELLO'
 */
export function around<
  const Needs extends readonly AnyNamedKey[] = [],
  const Adds extends readonly AnyNamedKey[] = [],
  Reads = unknown,
  // The default serves where some type arguments are written. Such a step gives only answers of the type that it names.
  Result = Awaitable<Passed<unknown> | (unknown extends Reads ? never : OwnAnswer<Reads>)>,
>(
  keys: { readonly needs?: Needs; readonly adds?: Adds; readonly answer?: TypeArg<Reads> },
  run: AfterInferring<Reads, AroundCallback<Needs[number], Adds[number], NoInfer<Reads>, Result>>,
): Middleware<Needs[number], Adds[number], OwnAnswers<Awaited<Result>, Reads>, Reads>;
// Cast boundary, by overload: the step checks `needs` before it calls `run`, and `adds` in `next`.
export function around(keys: MiddlewareKeys, run: Function): unknown {
  const [needs, adds] = keyLists(keys);
  requireFunction("run", run);
  const step: RunMiddleware = async (context, rest) => {
    requireKeys(context, needs);
    const next = async (given: unknown): Promise<unknown> => {
      if (!isContext(given)) throw wrongArgument("context", "a Context", given);
      requireKeys(given, adds);
      // Lets the stack unwind, so that any number of steps can wrap each other.
      await Promise.resolve();
      return rest(context.merge(given));
    };
    const result: unknown = await run(context, next);
    if (isAnswered(result)) return result;
    throw wrongArgument("run", "a function that returns what next() gave, or { answer }", result);
  };
  return Object.freeze({ "~step": step });
}
