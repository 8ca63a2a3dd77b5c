import { throwAll } from "../support/throw-all.js";

/** Runs jobs one at a time. A job that is already waiting for its turn is not added again, which gathers a burst. */
export class Jobs {
  /** What went wrong and has not been thrown yet. */
  readonly errors: unknown[] = [];
  private readonly queued = new Set<() => unknown>();
  private last: Promise<void> = Promise.resolve();
  private waiters = 0;

  add(job: () => unknown): void {
    if (this.queued.has(job)) return;
    this.queued.add(job);
    this.last = this.last.then(async () => {
      this.queued.delete(job);
      await job();
      if (this.waiters === 0 && this.errors.length > 0) void (async () => this.throwErrors())();
    });
  }

  /** Adds a job, and waits for it. Any error up to then is thrown here, and not left unhandled. */
  async wait(job: () => unknown): Promise<void> {
    this.waiters++;
    this.add(job);
    await this.last;
    this.waiters--;
    this.throwErrors();
  }

  attempt(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.errors.push(error);
    }
  }

  private throwErrors(): void {
    throwAll(this.errors.splice(0), "problems in keeping a store saved");
  }
}
