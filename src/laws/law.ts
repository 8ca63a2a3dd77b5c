// A law is plain data: its name, the inputs that it is tried on, and what it claims about them.
import { requireFunction, requireList, requireString } from "../support/arguments.js";

/** The inputs that a law can ask for, by name. `T` is the type under test; every other type in a law is `number`. */
export interface Inputs<T> {
  readonly value: T;
  /** Two copies of one value. */
  readonly twins: readonly [T, T];
  /** Up to four values. */
  readonly values: readonly T[];
  /** An integer from -1,000 to 1,000. */
  readonly number: number;
  /** A random pure function of numbers. */
  readonly fn: (...args: number[]) => number;
  /** A random pure function from a number to a value. */
  readonly arrow: (arg: number) => T;
}

const INPUT_NAMES: readonly string[] = ["value", "twins", "values", "number", "fn", "arrow"];

/** What a law returns: whether it holds, or two values that must be equal, which `checkLaws` compares. */
export type Claim<T> = boolean | readonly [left: T, right: T];

/** A claim about the values of `T`, which `checkLaws` tries to break. Make one with `lawsOf`, which checks its types. */
export interface Law<T> {
  /** The class and the law, such as `"Monad: left identity"`. */
  readonly name: string;
  /** What `checkLaws` draws for each argument of `claim`, such as `"value"`. */
  readonly inputs: readonly (keyof Inputs<T>)[];
  /** Takes one argument for each of `inputs`. Cast boundary, by `any`: `lawsOf` matches the two lists. */
  readonly claim: (...inputs: any[]) => Claim<T>;
  /**
   * A condition, such as "the values are equal" in "equal values have equal hashes". The law is tried only where it
   * holds between each `"value"` input and the next. Random values seldom meet one, so `checkLaws` searches for some
   * that do.
   */
  premise?(a: T, b: T): boolean;
  /** What to do about a failure. It is added to the error's message. */
  readonly hint?: string;
}

/**
 * States one law of a class. The claim's parameters get their types from the names in `inputs`.
 *
 * @inferred
 */
export type LawMaker<T> = <const Names extends readonly (keyof Inputs<T>)[]>(
  name: string,
  inputs: Names,
  claim: (...inputs: { -readonly [I in keyof Names]: Inputs<T>[Names[I]] }) => Claim<T>,
  options?: { readonly premise?: (a: T, b: T) => boolean; readonly hint?: string },
) => Law<T>;

/** Throws unless each input is one that `checkLaws` can make. */
export function requireInputs(name: string, inputs: readonly string[]): void {
  requireList(name, inputs);
  const at = inputs.findIndex((input) => !INPUT_NAMES.includes(input));
  if (at >= 0) throw new TypeError(`Argument '${name}[${at}]' must be one of: ${INPUT_NAMES.join(", ")}`);
}

/**
 * Gives the function that states the laws of one class, about values of `T`.
 *
 * @example
 * const law = lawsOf<string>("Normalizer");
 * const idempotence = law("idempotence", ["value"], (text) => [text.trim().trim(), text.trim()]);
 * await checkLaws([idempotence], summon(Arbitrary(Str))); // => undefined
 */
export function lawsOf<T>(className: string): LawMaker<T> {
  requireString("className", className);
  // Cast boundary, by `any`: `LawMaker` gives the claim one parameter for each name, of that input's type.
  return (name, inputs, claim: (...inputs: any) => Claim<T>, { premise, hint } = {}) => {
    requireString("name", name);
    requireInputs("inputs", inputs);
    requireFunction("claim", claim);
    const law = { name: `${className}: ${name}`, inputs, claim, ...(hint !== undefined && { hint }) };
    if (premise === undefined) return Object.freeze(law);
    requireFunction("options.premise", premise);
    if (inputs.filter((input) => input === "value").length < 2)
      throw new TypeError('A law with a premise needs at least two "value" inputs');
    const whereMet = (...all: any[]): Claim<T> => {
      const values: T[] = all.filter((_, at) => inputs[at] === "value");
      return !values.slice(1).every((value, at) => premise(values[at]!, value)) || claim(...all);
    };
    return Object.freeze({ ...law, claim: whereMet, premise });
  };
}
