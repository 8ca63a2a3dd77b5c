// What differs between fast-check 4 and 5. This source is checked against the types of 4.
import * as fc from "fast-check";
import { fieldOf } from "../support/fields.js";

/** What an arbitrary's `shrink` gives: a `Stream` in version 4, and a native iterator in 5. */
export type Shrinks<A> = ReturnType<fc.Arbitrary<A>["shrink"]>;

export function asShrinks<A>(values: Generator<fc.Value<A>>): Shrinks<A> {
  const stream = fieldOf(fc, "stream");
  // Cast boundary: version 5 has no `stream`, and takes the generator itself.
  return (typeof stream === "function" ? stream(values) : values) as Shrinks<A>;
}

export const tossCoin = (random: fc.Random): boolean => random.nextInt(0, 1) === 1;

/** Runs a property, and gives the details of the run. Version 4 reports them to a `reporter`, and 5 to a plugin. */
export function detailsOf<Args>(
  property: fc.IAsyncProperty<Args>,
  parameters: fc.Parameters<Args>,
): Promise<fc.RunDetails<Args>> {
  return new Promise((reporter, reject) => {
    const both = {
      ...parameters,
      reporter,
      noDefaultPlugins: true,
      plugins: [() => ({ onAllRunsComplete: reporter })],
    };
    fc.assert(property, both).catch(reject);
  });
}
