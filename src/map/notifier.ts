import { requireFunction } from "../support/arguments.js";

interface Subscription {
  readonly listener: (event: any) => unknown;
  active: boolean;
}

/** Listeners by topic, and the queue that keeps events in order when a listener causes more. */
export class Notifier {
  readonly #topics = new Map<unknown, Set<Subscription>>();
  readonly #queue: [Subscription, event: unknown][] = [];
  #delivering = false;

  subscribe(topic: unknown, listener: (event: any) => unknown): () => void {
    requireFunction("listener", listener);
    const subscription: Subscription = { listener, active: true };
    const subscriptions = this.#topics.get(topic) ?? new Set();
    this.#topics.set(topic, subscriptions.add(subscription));
    return () => {
      subscription.active = false;
      if (subscriptions.delete(subscription) && subscriptions.size === 0) this.#topics.delete(topic);
    };
  }

  /** The event goes to those who are subscribed now, and are still when its turn comes. */
  enqueue(topic: unknown, event: unknown): void {
    for (const subscription of this.#topics.get(topic) ?? []) this.#queue.push([subscription, event]);
  }

  /** Calls every listener, and only then throws what any of them threw. */
  deliver(): void {
    if (this.#delivering) return;
    this.#delivering = true;
    const errors: unknown[] = [];
    // The loop also reaches what is queued while it runs.
    for (const [{ listener, active }, event] of this.#queue) {
      try {
        if (active) listener(event);
      } catch (error) {
        errors.push(error);
      }
    }
    this.#queue.length = 0;
    this.#delivering = false;
    if (errors.length > 0)
      throw errors.length === 1 ? errors[0] : new AggregateError(errors, `${errors.length} listeners threw`);
  }
}
