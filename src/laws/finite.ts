// Keeps the random values of a recursive type finite. An arbitrary that is nested too deeply in itself gives up, by
// throwing `TOO_DEEP`. The nearest choice around it then picks something else: an empty list, a `None`, another case.
import * as fc from "fast-check";
import type { Shrinks } from "./fast-check-versions.js";

const MAX_DEPTH = 3;

const TOO_DEEP = /* @__PURE__ */ new RangeError("This recursive type has no finite value, or none within three levels");

/**
 * An arbitrary that delegates to the one that `choose` passes to `use`. It reads none before it generates a value, so
 * they may be unfinished, as a recursive type's instance is while it is being built.
 */
class Delegate<A> extends fc.Arbitrary<A> {
  constructor(private readonly choose: (use: (source: fc.Arbitrary<A>) => fc.Value<A>) => fc.Value<A>) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<A> {
    return this.choose((source) => remember(source, source.generate(random, bias)));
  }

  canShrinkWithoutContext(_value: unknown): _value is A {
    return false;
  }

  shrink(value: A, [source, context]: [fc.Arbitrary<A>, unknown]): Shrinks<A> {
    return source.shrink(value, context).map((smaller) => remember(source, smaller));
  }
}

function remember<A>(source: fc.Arbitrary<A>, made: fc.Value<A>): fc.Value<A> {
  return new fc.Value(made.value_, [source, made.context], made.hasToBeCloned ? () => made.value : undefined);
}

/** `source`, which throws `TOO_DEEP` once it is nested `MAX_DEPTH` times in itself. */
export function depthLimited<A>(source: fc.Arbitrary<A>): fc.Arbitrary<A> {
  let depth = 0;
  return new Delegate((use) => {
    if (depth === MAX_DEPTH) throw TOO_DEEP;
    depth++;
    try {
      return use(source);
    } finally {
      depth--;
    }
  });
}

/**
 * A value from the first source that does not throw `TOO_DEEP`. With one source, it only delays reading that source.
 */
export function firstFinite<A>(...sources: fc.Arbitrary<A>[]): fc.Arbitrary<A> {
  return new Delegate((use) => {
    for (const source of sources) {
      try {
        return use(source);
      } catch (error) {
        if (error !== TOO_DEEP) throw error;
      }
    }
    throw TOO_DEEP;
  });
}

/** A value from a random source or, if that throws `TOO_DEEP`, from the first that does not. */
export function anyFinite<A>(...sources: fc.Arbitrary<A>[]): fc.Arbitrary<A> {
  return firstFinite(fc.oneof(...sources.map((source) => firstFinite(source))), ...sources);
}

/** As `filter`, but it throws after 10,000 misses in a row, where `filter` would search for ever. */
export function passing<A>(
  source: fc.Arbitrary<A>,
  test: (value: A) => boolean,
  name: string,
  advice: string = `write a given for Arbitrary<${name}>`,
): fc.Arbitrary<A> {
  let misses = 0;
  return source.filter((value) => {
    if (test(value)) return ((misses = 0), true);
    if (++misses < 10_000) return false;
    misses = 0;
    throw new RangeError(`Random values are seldom a valid ${name}: ${advice}`);
  });
}
