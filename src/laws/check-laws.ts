import { hasInstance } from "../support/error-class.js";
import * as fc from "fast-check";
import { outOfRange, requireFunction, requireList } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { requireInputs, type Inputs, type Law } from "./law.js";
import { RelatedValues } from "./related-values.js";
import { isIncomparable, sameShape } from "./same-shape.js";
import { detailsOf } from "./fast-check-versions.js";

/** How `checkLaws` compares results, and how it draws its inputs. */
export interface LawOptions<T> {
  /** Gives what is compared in place of a value that deep equality cannot see into, such as a `State`'s result. */
  readonly observe?: (value: T) => unknown;
  /** Takes the place of deep equality. */
  readonly eq?: { equals(a: T, b: T): boolean };
  /**
   * How often each law is tried. The default is 100. A law with a premise gets as many more, on values that meet it.
   */
  readonly runs?: number;
  /** Repeats a run. A failure names its seed. */
  readonly seed?: number;
}

/** A law that was broken, and how. */
export interface LawFailure {
  /** The class and the law, such as `"Monad: left identity"`. */
  readonly law: string;
  /** The smallest inputs found that break it. */
  readonly counterexample: readonly unknown[];
  /** Pass it as the `seed` option of `checkLaws` to repeat the run. */
  readonly seed: number;
  /** What the instance threw, if it did. */
  readonly cause: unknown;
  /** What to do about it, where the law says. */
  readonly hint?: string;
}

function describe({ law, counterexample, seed, cause, hint }: LawFailure): string {
  const failure = `${law} fails for ${fc.stringify(counterexample)} (seed ${seed})`;
  return `${failure}${cause === undefined ? "" : `: ${String(cause)}`}${hint === undefined ? "" : `. ${hint}`}`;
}

/** Names each law that failed, with a shrunk counterexample. */
export class LawError extends Error {
  /** @internal */
  static readonly "~error" = "LawError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "LawError";
  /** Each law that was broken, with its counterexample and its seed. */
  readonly failures: readonly LawFailure[];

  constructor(failures: readonly LawFailure[]) {
    super(failures.map(describe).join("\n"));
    this.failures = failures;
  }
}

/** The sources of a law's arguments: independent random ones and, for a law with a premise, related ones. */
function argumentsOf<T>(law: Law<T>, arbitrary: fc.Arbitrary<T>): fc.Arbitrary<unknown[]>[] {
  const number = fc.integer({ min: -1000, max: 1000 });
  const sources: { [Name in keyof Inputs<T>]: fc.Arbitrary<Inputs<T>[Name]> } = {
    value: arbitrary,
    twins: fc.clone(arbitrary, 2),
    values: fc.array(arbitrary, { maxLength: 4 }),
    number,
    fn: fc.func(number),
    arrow: fc.func(arbitrary),
  };
  const tupleOf = (names: Law<T>["inputs"]) => fc.tuple(...names.map((name): fc.Arbitrary<unknown> => sources[name]));
  const independent = tupleOf(law.inputs);
  if (law.premise === undefined) return [independent];
  const rest = law.inputs.filter((name) => name !== "value");
  const related = fc
    .tuple(new RelatedValues(arbitrary, law.inputs.length - rest.length, law.premise.bind(law)), tupleOf(rest))
    .map(([[...values], [...others]]) => law.inputs.map((name) => (name === "value" ? values : others).shift()));
  return [independent, related];
}

async function failureOf<T>(
  law: Law<T>,
  arbitrary: fc.Arbitrary<T>,
  { observe = (value) => value, eq, runs = 100, seed }: LawOptions<T>,
): Promise<LawFailure | undefined> {
  const holds = async (args: unknown[]): Promise<boolean> => {
    const claim = law.claim(...args);
    if (typeof claim === "boolean") return claim;
    if (!Array.isArray(claim) || claim.length !== 2) throw new TypeError("A claim must return a boolean, or a pair");
    const [left, right]: readonly [T, T] = claim;
    return eq ? eq.equals(left, right) : sameShape(await observe(left), await observe(right));
  };
  for (const source of argumentsOf(law, arbitrary)) {
    const result = await detailsOf(fc.asyncProperty(source, holds), {
      numRuns: law.inputs.length > 0 ? runs : 1,
      ...(seed !== undefined && { seed }),
    });
    if (!result.failed) continue;
    if (isIncomparable(result.errorInstance)) throw result.errorInstance;
    const threw = !String(result.errorInstance).includes("Property failed by returning false");
    return {
      law: law.name,
      counterexample: result.counterexample?.[0] ?? [],
      seed: result.seed,
      cause: threw ? result.errorInstance : undefined,
      ...(law.hint !== undefined && { hint: law.hint }),
    };
  }
  return undefined;
}

/**
 * Tries each law on random inputs. It rejects with a `LawError` that names every law that fails, so it
 * works under any test framework.
 *
 * @example
 * await checkLaws(monoidLaws(Str.monoid), summon(Arbitrary(Str))); // => undefined
 */
export async function checkLaws<T>(
  laws: readonly Law<T>[],
  arbitrary: fc.Arbitrary<NoInfer<T>>,
  options: LawOptions<NoInfer<T>> = {},
): Promise<void> {
  requireList("laws", laws);
  requireFunction("arbitrary.generate", fieldOf(arbitrary, "generate"));
  // With no run at all, every law would seem to hold.
  if (options.runs !== undefined && !(options.runs > 0)) throw outOfRange("options.runs", "above 0", options.runs);
  for (const [at, law] of laws.entries()) requireInputs(`laws[${at}].inputs`, law?.inputs);
  const failures: LawFailure[] = [];
  for (const law of laws) {
    const failure = await failureOf(law, arbitrary, options);
    if (failure) failures.push(failure);
  }
  if (failures.length > 0) throw new LawError(failures);
}
