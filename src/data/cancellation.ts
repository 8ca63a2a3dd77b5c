/** How a run tells its own cancellation from an error, which `recover` may catch. */
export class Cancelled {
  constructor(readonly reason: unknown) {}
}

/** Whether a run, or one group of parallel tasks in it, has been told to stop. */
export class Cancellation {
  cancelled: Cancelled | undefined;
  // Our own list, because an `AbortSignal` takes linear time to drop a listener, and warns at eleven.
  readonly #listeners = new Set<(cancelled: Cancelled) => void>();
  #controller: AbortController | undefined;

  /** For users' code. It is made on first use, since that is slow. */
  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  cancel(reason: unknown): void {
    if (this.cancelled) return;
    this.cancelled = new Cancelled(reason);
    // Listeners first, so that a task ends as cancelled and not with whatever its promise rejects with.
    for (const listener of this.#listeners) listener(this.cancelled);
    this.#controller?.abort(reason);
  }

  /** Returns the function that stops listening. */
  listen(listener: (cancelled: Cancelled) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}
