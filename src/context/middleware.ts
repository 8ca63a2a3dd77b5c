import { requireFunction, wrongArgument } from "../support/arguments.js";
import { isContext, type Context } from "./context.js";
import type { AnyNamedKey } from "./named-key.js";
import { isAnswered, keyLists, requireKeys } from "./step.js";
import type { AddsError, Awaitable, Middleware, RunMiddleware, MiddlewareKeys, WithAdds } from "./step.js";

/**
 * A pipeline step that runs before the handler. It gets a context with the keys of `needs`. It returns one with the
 * keys of `adds`, which the pipeline merges into its own, or `{ answer }` to end the request early. To act after the
 * handler too, use `around`.
 *
 * @example
 * const age = namedKey("age").of<number>();
 * const adults = middleware({ needs: [age] }, (context) => (context.get(age) < 18 ? { answer: "No entry" } : context));
 * const route = pipeline<typeof age, string>().use(adults).handle(() => "Welcome");
 * await route(Context.empty().set(age, 12)); // => 'No entry'
 */
export function middleware<
  const Needs extends readonly AnyNamedKey[] = [],
  const Adds extends readonly AnyNamedKey[] = [],
  Answer = never,
  Given = never,
>(
  keys: { readonly needs?: Needs; readonly adds?: Adds },
  run: (
    context: Context<Needs[number]>,
  ) => Awaitable<WithAdds<Given, Adds[number]> | AddsError<Given, Adds[number]> | { readonly answer: Answer }>,
): Middleware<Needs[number], Adds[number], NoInfer<Answer>>;
// Cast boundary, by overload: the step checks `needs` before it calls `run`, and `adds` after.
export function middleware(keys: MiddlewareKeys, run: Function): unknown {
  const [needs, adds] = keyLists(keys);
  requireFunction("run", run);
  const step: RunMiddleware = async (context) => {
    requireKeys(context, needs);
    const result: unknown = await run(context);
    if (isContext(result)) {
      requireKeys(result, adds);
      return context.merge(result);
    }
    if (isAnswered(result)) return result;
    throw wrongArgument("run", "a function that returns a Context or { answer }", result);
  };
  return Object.freeze({ "~step": step });
}
