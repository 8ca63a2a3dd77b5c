// A chapter is compiled and never run, so that a lesson can hold lines that would throw.
export { expectTypeOf } from "expect-type";

export declare function describe(topic: string, lessons: () => void): void;
export declare function it(claim: string, proof: () => unknown): void;

/** A value of any type, for a lesson that needs only the type. */
export declare function valueOf<A>(): A;

/** A check that runs, once an exercise compiles. It passes if both values print alike. */
export declare function expect(actual: unknown): { readonly toEqual: (expected: unknown) => void };

/** A check that your part of an exercise uses none of these words. */
export declare function without(...words: string[]): void;
