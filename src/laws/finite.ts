// Keeps the values of a recursive type finite. A type that is already deep inside itself gives up, and
// the nearest choice above it takes another way: an empty list, a `None`, another case.
import fc from "fast-check";

const MAX_DEPTH = 3;

const TOO_DEEP = /* @__PURE__ */ new RangeError("This recursive type has no finite value, or none within three levels");

/** Hands on to whichever arbitrary `choose` used. It touches none until then, so they may be unfinished. */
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

  shrink(value: A, [source, context]: [fc.Arbitrary<A>, unknown]): fc.Stream<fc.Value<A>> {
    return source.shrink(value, context).map((smaller) => remember(source, smaller));
  }
}

function remember<A>(source: fc.Arbitrary<A>, made: fc.Value<A>): fc.Value<A> {
  return new fc.Value(made.value_, [source, made.context], made.hasToBeCloned ? () => made.value : undefined);
}

/** Gives up when it is asked for a value from too deep inside one of its own. */
export function shallow<A>(source: fc.Arbitrary<A>): fc.Arbitrary<A> {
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

/** The first of these that does not give up. */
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

/** Any of these that is finite. */
export function anyFinite<A>(...sources: fc.Arbitrary<A>[]): fc.Arbitrary<A> {
  return firstFinite(fc.oneof(...sources.map((source) => firstFinite(source))), ...sources);
}

/** As `filter`, but it fails in place of searching for ever. */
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
