/** How a run tells its own cancellation from an error, which `orElse` may catch. */
export class Cancelled {
  constructor(
    readonly reason: unknown,
    /** What the clean-ups threw on the way out. */
    readonly errors: readonly unknown[] = [],
  ) {}

  and(errors: readonly unknown[]): Cancelled {
    return new Cancelled(this.reason, [...this.errors, ...errors]);
  }
}

/** What ended a task, with what its clean-ups threw, if they did. */
export function together(cause: unknown, errors: readonly unknown[]): unknown {
  return errors.length === 0
    ? cause
    : new AggregateError([cause, ...errors], "A task ended early, and its clean-up failed");
}

/** Whether a run, or one group of parallel tasks in it, has been told to stop. */
export class Cancellation {
  cancelled: Cancelled | undefined;
  // Our own list, because an `AbortSignal` takes linear time to drop a listener, and warns at eleven.
  readonly #listeners = new Set<(cancelled: Cancelled) => void>();

  cancel(reason: unknown): void {
    if (this.cancelled) return;
    this.cancelled = new Cancelled(reason);
    for (const listener of this.#listeners) listener(this.cancelled);
  }

  /** Returns the function that stops listening. */
  listen(listener: (cancelled: Cancelled) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}
