// A law is plain data: what it is called, what it is to be tried on, and what it claims.

/** What a law can ask for. `T` is the type under test; every other type in a law is `number`. */
export interface Inputs<T> {
  readonly value: T;
  /** Two values that were made in the same way. */
  readonly twins: readonly [T, T];
  readonly values: readonly T[];
  readonly number: number;
  readonly fn: (...args: number[]) => number;
  readonly arrow: (arg: number) => T;
}

/** That something holds, or that two values of `T` cannot be told apart. */
export type Claim<T> = boolean | readonly [left: T, right: T];

/** A claim about the values of `T`, which `checkLaws` tries to break. */
export interface Law<T> {
  /** The class and the law, such as `"Monad: left identity"`. */
  readonly name: string;
  readonly inputs: readonly (keyof Inputs<T>)[];
  /** Takes one argument for each of `inputs`. */
  readonly claim: (...inputs: any[]) => Claim<T>;
}

type LawMaker<T> = <const Names extends readonly (keyof Inputs<T>)[]>(
  name: string,
  inputs: Names,
  claim: (...inputs: { -readonly [I in keyof Names]: Inputs<T>[Names[I]] }) => Claim<T>,
) => Law<T>;

/** The function that states the laws of one class, so that each claim's inputs are inferred. */
export function lawsOf<T>(className: string): LawMaker<T> {
  return (name, inputs, claim: (...inputs: any) => Claim<T>) =>
    Object.freeze({ name: `${className}: ${name}`, inputs, claim });
}
