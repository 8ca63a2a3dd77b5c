import { requireRecord, wrongArgument } from "../support/arguments.js";
import { once } from "../support/once.js";
import { openAll } from "./open.js";
import type { Recipe } from "./recipe.js";
import { ServiceError, type ServiceFailure } from "./service-error.js";

/** `typeof Symbol.asyncDispose` where the project's `lib` declares that symbol, and otherwise `never`. */
type AsyncDisposeKey = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol } ? Key : never;

/** A service that is open, with all that it needs. `await using` closes it at the end of the block. */
export interface RunningService<out A> extends Readonly<Record<AsyncDisposeKey, () => Promise<void>>> {
  /** The value of the service that was summoned. */
  readonly value: A;
  /**
   * Closes the services one at a time, each before those that it needs. Every closer runs, and a `ServiceError`
   * then lists those that failed. A further call closes nothing, and returns the same promise.
   */
  readonly close: () => Promise<void>;
}

export interface StartOptions {
  readonly signal?: AbortSignal | undefined;
}

/** Opens `root` and all that it needs. If that fails, it closes what did open before it rejects. */
export async function start(root: Recipe, options: StartOptions = {}): Promise<RunningService<unknown>> {
  const { opened, failures } = await openAll(root, signalOf(options));
  if (failures.length > 0) throw new ServiceError([...failures, ...(await closeAll(opened))]);
  const close = once(async () => {
    // Lets `once` store this promise before any closer runs, since a closer may lead to another call of `close`.
    await Promise.resolve();
    const failed = await closeAll(opened);
    if (failed.length > 0) throw new ServiceError(failed);
  });
  // Where the runtime lacks the symbol, esbuild and Babel compile `await using` to this `Symbol.for`.
  const dispose: symbol = Reflect.get(Symbol, "asyncDispose") ?? Symbol.for("Symbol.asyncDispose");
  // Cast boundary: the checker cannot see that `dispose` is `Symbol.asyncDispose`.
  return Object.freeze({ value: opened.get(root), close, [dispose]: close }) as unknown as RunningService<unknown>;
}

function signalOf(options: StartOptions): AbortSignal | undefined {
  requireRecord("options", options);
  // Catches `start(signal)`, written for `start({ signal })`.
  if ("aborted" in options) throw wrongArgument("options", "{ signal }", options);
  const { signal } = options;
  if (signal === undefined || typeof signal?.aborted === "boolean") return signal;
  throw wrongArgument("signal", "an AbortSignal", signal);
}

/** Closes in the reverse of the order of opening, so each service closes before its needs. It never rejects. */
async function closeAll(opened: ReadonlyMap<Recipe, unknown>): Promise<ServiceFailure[]> {
  const failures: ServiceFailure[] = [];
  for (const [{ name, close }, value] of [...opened].reverse()) {
    try {
      if (close !== undefined) await close(value);
    } catch (error) {
      failures.push({ service: name, problem: "close", error });
    }
  }
  return failures;
}
