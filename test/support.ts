import fc from "fast-check";

/** Property tests use one seed, so that a failure repeats. */
export function holds<A>(property: fc.IProperty<A>, numRuns = 100): void {
  fc.assert(property, { seed: 20_261_225, numRuns });
}

/** A value as JavaScript sees it, for calls that the checker would refuse. */
export const untyped = (value: unknown): any => value;

export async function isCollected(reference: WeakRef<object>): Promise<boolean> {
  // A weak reference holds on until the end of the job that made or read it.
  await new Promise((resolve) => setTimeout(resolve, 0));
  globalThis.gc!();
  return reference.deref() === undefined;
}
