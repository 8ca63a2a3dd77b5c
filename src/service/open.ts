// Opens a graph of recipes. Nothing here recurses, so a chain of needs may have any length.
import { onAbort, reasonOf } from "../support/abort.js";
import { fieldOf } from "../support/fields.js";
import type { Recipe } from "./recipe.js";
import type { ServiceFailure } from "./service-error.js";

export interface Opening {
  /** The value of each recipe that opened, in the order in which they did. */
  readonly opened: Map<Recipe, unknown>;
  /** Empty if every recipe opened. */
  readonly failures: ServiceFailure[];
}

/** A recipe's state during one start. */
interface Progress {
  readonly recipe: Recipe;
  /** The recipe that serves each of its needs. */
  readonly needs: Recipe[];
  readonly neededBy: Progress[];
  /** How many of its needs are not open yet. */
  waitingFor: number;
}

/**
 * A `Progress` for the root and for each service that it needs at any depth. Where several recipes have one `identity`,
 * the first that the depth-first walk finishes is used for all, so the result has no cycle.
 */
function progressOf(root: Recipe): Progress[] {
  const begin = (recipe: Recipe): Progress => ({ recipe, needs: [], neededBy: [], waitingFor: recipe.needs.length });
  const all: Progress[] = [];
  const finished = new Map<object, Progress>();
  const stack = [begin(root)];
  while (stack.length > 0) {
    const top = stack.at(-1)!;
    const recipe = top.recipe.needs[top.needs.length];
    const need = recipe && finished.get(recipe.identity ?? recipe);
    if (recipe === undefined) {
      finished.set(top.recipe.identity ?? top.recipe, top);
      all.push(stack.pop()!);
    } else if (need === undefined) {
      stack.push(begin(recipe));
    } else {
      top.needs.push(need.recipe);
      need.neededBy.push(top);
    }
  }
  return all;
}

/**
 * Opens each recipe as soon as its needs are open. After a failure or an abort it opens no more, and waits for
 * those that are under way, so that the caller can close them. It never rejects.
 */
export async function openAll(root: Recipe, signal: AbortSignal | undefined): Promise<Opening> {
  const { opened, failures }: Opening = { opened: new Map(), failures: [] };
  const ready = progressOf(root).filter(({ waitingFor }) => waitingFor === 0);
  const underWay = new Set<Recipe>();
  const givingUp = new AbortController();
  /** Resumes the loop at the end of this function, when a service has opened or failed. */
  let wake: (() => void) | undefined;

  const succeed = ({ recipe, neededBy }: Progress, value: unknown): void => {
    underWay.delete(recipe);
    opened.set(recipe, value);
    for (const dependent of neededBy) if (--dependent.waitingFor === 0) ready.push(dependent);
    wake?.();
  };
  const fail = ({ recipe }: Progress, error: unknown): void => {
    underWay.delete(recipe);
    if (!isCausedBy(givingUp.signal, error)) failures.push({ service: recipe.name, problem: "open", error });
    givingUp.abort();
    wake?.();
  };
  const abort = (reason: unknown): void => {
    if (givingUp.signal.aborted) return;
    for (const { name } of underWay.size > 0 ? underWay : [root]) {
      failures.push({ service: name, problem: "aborted", error: reason });
    }
    givingUp.abort(reason);
  };
  const open = (progress: Progress): void => {
    const { recipe, needs } = progress;
    underWay.add(recipe);
    try {
      const result = recipe.open(
        needs.map((need) => opened.get(need)),
        givingUp.signal,
      );
      if (!recipe.awaited || typeof fieldOf(result, "then") !== "function") return succeed(progress, result);
      Promise.resolve(result).then(
        (value) => succeed(progress, value),
        (error: unknown) => fail(progress, error),
      );
    } catch (error) {
      fail(progress, error);
    }
  };

  if (signal?.aborted) abort(reasonOf(signal));
  const stopListening = signal && onAbort(signal, abort);
  for (let next = 0; ;) {
    while (next < ready.length && failures.length === 0) open(ready[next++]!);
    if (underWay.size === 0) break;
    await new Promise<void>((resolve) => (wake = resolve));
  }
  stopListening?.();
  return { opened, failures };
}

/** Whether a service only stopped because the signal told it to. Node's own functions wrap the reason as a `cause`. */
function isCausedBy(signal: AbortSignal, error: unknown): boolean {
  return signal.aborted && (error === signal.reason || fieldOf(error, "cause") === signal.reason);
}
