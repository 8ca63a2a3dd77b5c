import fc from "fast-check";
import { requireFunction, requireList } from "../support/arguments.js";
import type { Inputs, Law } from "./law.js";
import { Incomparable, sameShape } from "./same-shape.js";

/** How `checkLaws` compares results, and how it draws its inputs. */
export interface LawOptions<T> {
  /** What is compared, for a type that deep equality cannot see into: a `State` run, a `Task` awaited. */
  readonly observe?: (value: T) => unknown;
  /** Takes the place of deep equality. */
  readonly eq?: { equals(a: T, b: T): boolean };
  /** How often each law is tried. The default is 100. */
  readonly runs?: number;
  readonly seed?: number;
}

/** A law that was broken, and how. */
export interface LawFailure {
  readonly law: string;
  /** The smallest inputs found that break it. */
  readonly counterexample: readonly unknown[];
  readonly seed: number;
  /** What the instance threw, if it did. */
  readonly cause: unknown;
}

/** Names each law that failed, with a shrunk counterexample. */
export class LawError extends Error {
  override readonly name = "LawError";
  readonly failures: readonly LawFailure[];

  constructor(failures: readonly LawFailure[]) {
    const describe = ({ law, counterexample, seed, cause }: LawFailure): string =>
      `${law} fails for ${fc.stringify(counterexample)} (seed ${seed})${cause === undefined ? "" : `: ${String(cause)}`}`;
    super(failures.map(describe).join("\n"));
    this.failures = failures;
  }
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
  requireFunction("arbitrary.generate", Object(arbitrary).generate);
  const { observe = (value) => value, eq, runs = 100, seed } = options;
  const number = fc.integer({ min: -1000, max: 1000 });
  const inputs: { [Name in keyof Inputs<T>]: fc.Arbitrary<Inputs<T>[Name]> } = {
    value: arbitrary,
    twins: fc.clone(arbitrary, 2),
    values: fc.array(arbitrary, { maxLength: 4 }),
    number,
    fn: fc.func(number),
    arrow: fc.func(arbitrary),
  };
  const failures: LawFailure[] = [];
  for (const law of laws) {
    const holds = async (args: unknown[]): Promise<boolean> => {
      const claim = law.claim(...args);
      if (typeof claim === "boolean") return claim;
      return eq ? eq.equals(...claim) : sameShape(await observe(claim[0]), await observe(claim[1]));
    };
    const property = fc.asyncProperty(
      fc.tuple(...law.inputs.map((name): fc.Arbitrary<unknown> => inputs[name])),
      holds,
    );
    const result = await fc.check(property, {
      numRuns: law.inputs.length > 0 ? runs : 1,
      ...(seed !== undefined && { seed }),
    });
    if (!result.failed) continue;
    if (result.errorInstance instanceof Incomparable) throw result.errorInstance;
    const threw = !String(result.errorInstance).includes("Property failed by returning false");
    failures.push({
      law: law.name,
      counterexample: result.counterexample?.[0] ?? [],
      seed: result.seed,
      cause: threw ? result.errorInstance : undefined,
    });
  }
  if (failures.length > 0) throw new LawError(failures);
}
