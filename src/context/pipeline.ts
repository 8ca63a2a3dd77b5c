import type { Contravariant, Covariant, Invariant } from "../kind/markers.js";
import type { AnyKey } from "../map/key.js";
import { isContext, mapOf, type Context, type NotInContext } from "./context.js";
import { runnerOf, type Answered, type Awaitable, type Middleware, type RunMiddleware } from "./step.js";
import { requireFunction } from "../support/arguments.js";

/** `Argument` if the keys `Held` include all of `Needs`. Otherwise an error message that names a missing key. */
type IfHeld<Argument, Needs, Held> = [Needs] extends [Held]
  ? Argument
  : NotInContext<Extract<Exclude<NoInfer<Needs>, Held>, AnyKey>["label"]>;

/**
 * The steps that a request passes through, in order. Its context begins with the keys `Start` and holds the keys
 * `Held` after the last step, and its answer has the type `Answer`. A pipeline is immutable, so routes can share one.
 */
export interface Pipeline<out Start, in Held, in out Answer> {
  readonly "~pipeline": readonly [start: Covariant<Start>, held: Contravariant<Held>, answer: Invariant<Answer>];
  /** A pipeline with one more step. It compiles only if the earlier steps add what this one needs. */
  use<Has, Needs, Adds>(
    this: Pipeline<unknown, Has, Answer>,
    step: IfHeld<Middleware<Needs, Adds, Answer, Answer>, Needs, Has>,
  ): Pipeline<Start, Has | Adds, Answer>;
  /** Ends the pipeline with its handler. The result is a route: a function from the first context to the answer. */
  handle<Has, Needs = Has>(
    this: Pipeline<unknown, Has, Answer>,
    handler: ((context: Context<Needs>) => Awaitable<Answer>) & NoInfer<IfHeld<unknown, Needs, Has>>,
  ): (start: Context<Start>) => Promise<Answer>;
}

/** A pipeline at run time. Each step gets a function that runs the steps after it; only an `around` step calls that. */
function pipelineOf(steps: readonly RunMiddleware[]): unknown {
  const handle = (handler: (context: Context) => unknown) => {
    requireFunction("handler", handler);
    const runFrom = async (first: number, context: Context): Promise<Answered> => {
      for (let at = first; at < steps.length; at++) {
        const result = await steps[at]!(context, (given) => runFrom(at + 1, given));
        if (!isContext(result)) return result;
        context = result;
      }
      return { answer: await handler(context) };
    };
    return async (start: Context): Promise<unknown> => {
      mapOf("start", start);
      return (await runFrom(0, start)).answer;
    };
  };
  return Object.freeze({ use: (step: unknown) => pipelineOf([...steps, runnerOf(step)]), handle });
}

/**
 * An empty pipeline. `Start` is the keys that a request begins with (`never` for none), and `Answer` is the
 * type of its answer.
 *
 * @example
 * const [name, greeting] = [namedKey("name").of<string>(), namedKey("greeting").of<string>()];
 * const greet = middleware({ needs: [name], adds: [greeting] }, (context) => context.set(greeting, `Hello, ${context.get(name)}`));
 * const route = pipeline<typeof name, string>().use(greet).handle((context) => context.get(greeting));
 * await route(Context.empty().set(name, "Ada")); // => 'Hello, Ada'
 */
export function pipeline<Start, Answer>(): Pipeline<Start, Start, Answer>;
// Cast boundary, by overload: the type parameters exist only in the checker, and each step checks its own keys.
export function pipeline(): unknown {
  return pipelineOf([]);
}
