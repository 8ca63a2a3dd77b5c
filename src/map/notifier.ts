import { throwAll } from "../support/throw-all.js";
import { ListenerLoopError } from "./listener-loop-error.js";
import { requireFunction } from "../support/arguments.js";

/** How often listeners may write again before it counts as an endless loop. `deliver` says what is counted. */
const REPEATS = 10_000;

interface Subscription {
  readonly listener: (event: unknown) => unknown;
  active: boolean;
}

/** Holds listeners by topic, and the queue that keeps events in order when a listener causes more. */
export class Notifier {
  readonly #topics = new Map<unknown, Set<Subscription>>();
  #queue: [Subscription, event: unknown][] = [];
  #delivering = false;
  #looping = false;
  #loopError: ListenerLoopError | undefined;

  subscribe(topic: unknown, listener: unknown): () => void {
    requireFunction("listener", listener);
    // Cast boundary: it is a function, and the map queues under each topic only the events that its listeners take.
    const subscription = { listener, active: true } as Subscription;
    const subscriptions = this.#topics.get(topic) ?? new Set();
    this.#topics.set(topic, subscriptions.add(subscription));
    return () => {
      subscription.active = false;
      if (subscriptions.delete(subscription) && subscriptions.size === 0) this.#topics.delete(topic);
    };
  }

  /** Queues the event for the topic's current listeners. One that stops before its turn does not get it. */
  enqueue(topic: unknown, event: unknown): void {
    for (const subscription of this.#topics.get(topic) ?? []) this.#queue.push([subscription, event]);
  }

  /** The error with which to refuse a write to `key`, once listeners have passed the limit. */
  loopError(key: unknown): ListenerLoopError | undefined {
    return this.#looping ? (this.#loopError ??= new ListenerLoopError(key, REPEATS)) : undefined;
  }

  /**
   * Calls the listener of each queued event, and only then throws what any of them threw.
   *
   * It goes in rounds: the events that one round's listeners cause are the next round. To stop an endless loop, it
   * counts repeats: calls in which a listener writes, having already written in an earlier round. That stops a loop
   * whose events double in each round, yet lets a listener write once for each key of a large batch. The number of
   * rounds is limited too, since a loop may subscribe a new listener each time.
   */
  deliver(): void {
    if (this.#delivering) return;
    this.#delivering = true;
    const errors: unknown[] = [];
    let firstWrites: Map<Subscription, number> | undefined;
    let repeatsLeft = REPEATS + this.#queue.length;
    for (let round = 0; this.#queue.length > 0; round++) {
      const events = this.#queue;
      this.#queue = [];
      for (const [subscription, event] of events) {
        const [{ listener, active }, queued] = [subscription, this.#queue.length];
        this.#looping = round > REPEATS || repeatsLeft <= 0;
        try {
          if (active) listener(event);
        } catch (error) {
          // Every refused write throws the same error, which is reported once, below.
          if (!this.#loopError || error !== this.#loopError) errors.push(error);
        }
        if (this.#queue.length === queued) continue;
        const first = (firstWrites ??= new Map<Subscription, number>()).get(subscription) ?? round;
        firstWrites.set(subscription, first);
        if (first < round) repeatsLeft--;
      }
    }
    if (this.#loopError) errors.push(this.#loopError);
    this.#delivering = this.#looping = false;
    this.#loopError = undefined;
    throwAll(errors, "listeners threw");
  }
}
