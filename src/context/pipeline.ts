import type { Contravariant, Covariant, Invariant } from "../kind/markers.js";
import type { AnyKey } from "../map/key.js";
import { requireFunction } from "../support/arguments.js";
import { isContext, mapOf, type Context, type NotInContext } from "./context.js";
import { stepOf, type Awaitable, type Middleware, type Step } from "./middleware.js";

/** The step or handler, if the pipeline holds what it needs by then, and otherwise the sentence. */
type Fed<Part, Needs, Held> = [Needs] extends [Held]
  ? Part
  : NotInContext<Extract<Exclude<NoInfer<Needs>, Held>, AnyKey>["label"]>;

/** Steps in order, from a context of `Start` to one of `Held`. It is immutable, so routes can share one. */
export interface Pipeline<out Start, in Held, in out Answer> {
  readonly "~pipeline": readonly [start: Covariant<Start>, held: Contravariant<Held>, answer: Invariant<Answer>];
  use<Has, Needs, Adds>(
    this: Pipeline<unknown, Has, Answer>,
    step: Fed<Middleware<Needs, Adds, Answer>, Needs, Has>,
  ): Pipeline<Start, Has | Adds, Answer>;
  handle<Has, Needs = Has>(
    this: Pipeline<unknown, Has, Answer>,
    handler: ((context: Context<Needs>) => Awaitable<Answer>) & NoInfer<Fed<unknown, Needs, Has>>,
  ): (start: Context<Start>) => Promise<Answer>;
}

function pipelineOf(steps: readonly Step[]): unknown {
  const handle = (handler: (context: Context) => unknown) => {
    requireFunction("handler", handler);
    return async (start: Context): Promise<unknown> => {
      mapOf("start", start);
      let context = start;
      for (const step of steps) {
        const result = await step(context);
        if (!isContext(result)) return result.answer;
        context = result;
      }
      return handler(context);
    };
  };
  return Object.freeze({ use: (step: unknown) => pipelineOf([...steps, stepOf(step)]), handle });
}

/**
 * An empty pipeline. It is tied to no framework: its handler is a function from a context to a promise.
 *
 * @example
 * const [name, greeting] = [namedKey("name").of<string>(), namedKey("greeting").of<string>()];
 * const greet = middleware({ needs: [name], adds: [greeting] }, (context) => context.set(greeting, `Hello, ${context.get(name)}`));
 * const route = pipeline<typeof name, string>().use(greet).handle((context) => context.get(greeting));
 * await route(Context.empty().set(name, "Ada")); // => 'Hello, Ada'
 */
export function pipeline<Start, Answer>(): Pipeline<Start, Start, Answer>;
export function pipeline(): unknown {
  return pipelineOf([]);
}
