import fc from "fast-check";

/** Property tests use one seed, so that a failure repeats. */
export function holds<A>(property: fc.IProperty<A>, numRuns = 100): void {
  fc.assert(property, { seed: 20_261_225, numRuns });
}

/** A value as JavaScript sees it, for calls that the checker would refuse. */
export const untyped = (value: unknown): any => value;

/**
 * Tries for a while, because the engine may hold an object for its own ends: a function that is being
 * optimised on another thread keeps what it last saw. What the program holds is never collected.
 */
export async function isCollected(reference: WeakRef<object>): Promise<boolean> {
  for (let wait = 0; wait < 2000; wait = wait * 2 + 1) {
    // A weak reference holds on until the end of the job that made or read it.
    await new Promise((resolve) => setTimeout(resolve, wait));
    globalThis.gc!();
    if (reference.deref() === undefined) return true;
  }
  return false;
}

/** The whole package again, with classes and tokens of its own, as when a bundler takes in one copy and Node loads another. */
export function secondCopy(): Promise<typeof import("kindred-ts")> {
  return import("kindred-ts-copy");
}
