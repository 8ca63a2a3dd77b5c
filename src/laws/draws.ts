// An arbitrary makes a value from a series of random integers, its draws: for a string, a length and then a code for
// each character. Running it again on slightly different draws gives a slightly different value. The arbitrary itself
// made that value, with all its filters and maps, so it is always a valid input for a law.
import type * as fc from "fast-check";
import { tossCoin } from "./fast-check-versions.js";

/** One random integer, and the range that it was asked from. */
export interface Draw {
  readonly min: bigint;
  readonly max: bigint;
  readonly value: bigint;
}

/** A value, with the draws that made it. */
export interface Sample<T> {
  readonly made: fc.Value<T>;
  readonly draws: readonly Draw[];
}

/**
 * What a replay does when it is asked for another range than that of its next draw. After a length went down, it
 * skips the draws that are left over. After a length went up, it inserts new ones.
 */
export type OnMismatch = "skip" | "insert";

export const clamp = (value: bigint, { min, max }: Omit<Draw, "value">): bigint =>
  value < min ? min : value > max ? max : value;

/** A source of random numbers that gives the draws of `script` for as long as they fit, and lists what it gave. */
class Replay {
  readonly given: Draw[] = [];

  constructor(
    private readonly random: fc.Random,
    private readonly script: readonly Draw[],
    private readonly onMismatch: OnMismatch,
    private at: number = 0,
  ) {}

  nextBigInt(min: bigint, max: bigint): bigint {
    const fits = (draw: Draw | undefined): boolean => draw?.min === min && draw.max === max;
    let found = this.at;
    if (this.onMismatch === "skip") while (found < this.script.length && !fits(this.script[found])) found++;
    let value: bigint;
    if (fits(this.script[found])) {
      value = this.script[found]!.value;
      this.at = found + 1;
    } else {
      // Often the simplest value, such as 0 or a space, since those are what an instance tends to ignore.
      const simplest = this.script.length > 0 && tossCoin(this.random);
      value = simplest ? clamp(0n, { min, max }) : this.random.nextBigInt(min, max);
    }
    this.given.push({ min, max, value });
    return value;
  }

  nextInt(min: number = -(2 ** 31), max: number = 2 ** 31 - 1): number {
    return Number(this.nextBigInt(BigInt(Math.ceil(min)), BigInt(Math.floor(max))));
  }

  next(bits: number): number {
    return this.nextInt(0, 2 ** bits - 1);
  }

  nextBoolean(): boolean {
    return this.nextInt(0, 1) === 1;
  }

  nextDouble(): number {
    return this.nextInt(0, 2 ** 53 - 1) / 2 ** 53;
  }

  clone(): Replay {
    return new Replay(this.random.clone(), this.script, this.onMismatch, this.at);
  }

  getState(): undefined {
    return undefined;
  }
}

/** The value that `arbitrary` makes from these draws. With none, it is a new random value. */
export function replay<T>(
  arbitrary: fc.Arbitrary<T>,
  random: fc.Random,
  script: readonly Draw[],
  onMismatch: OnMismatch = "insert",
): Sample<T> {
  const source = new Replay(random, script, onMismatch);
  const made = arbitrary.generate(source, undefined);
  return { made, draws: source.given };
}
