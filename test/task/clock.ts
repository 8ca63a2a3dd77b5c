import { vi } from "vitest";

/** A clock that moves only when a test says so. It replaces the timers and `performance.now` until `restore`. */
export function fakeClock() {
  const realTimeout = setTimeout;
  const timers = new Set<{ at: number; fire: () => void }>();
  let now = 0;
  const set: any = (fire: () => void, after = 0) => {
    const timer = { at: now + after, fire };
    timers.add(timer);
    return timer;
  };
  const spies = [
    vi.spyOn(globalThis, "setTimeout").mockImplementation(set),
    vi.spyOn(globalThis, "clearTimeout").mockImplementation((timer: any) => void timers.delete(timer)),
    vi.spyOn(performance, "now").mockImplementation(() => now),
  ];
  return {
    timers,
    /** Time passes, and no timer fires: as when the program is busy. */
    spend: (milliseconds: number) => (now += milliseconds),
    /** Fires each timer in turn until the promise has settled. */
    async settle<A>(promise: Promise<A>): Promise<PromiseSettledResult<A>> {
      let result: PromiseSettledResult<A> | undefined;
      void Promise.allSettled([promise]).then(([settled]) => (result = settled));
      for (let idle = 0; result === undefined;) {
        for (let turn = 0; turn < 200; turn++) await Promise.resolve();
        const [next] = [...timers].sort((a, b) => a.at - b.at);
        if (next === undefined && ++idle > 50) throw new Error("The run never settled");
        if (next === undefined) await new Promise((resolve) => realTimeout(resolve));
        if (next === undefined || result) continue;
        timers.delete(next);
        now = Math.max(now, next.at);
        next.fire();
      }
      return result;
    },
    restore: () => spies.forEach((spy) => spy.mockRestore()),
  };
}
