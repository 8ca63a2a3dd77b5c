// The course is compiled and never run, so that a lesson can hold lines that would throw.
export { expectTypeOf } from "expect-type";

export declare function describe(topic: string, lessons: () => void): void;
export declare function it(claim: string, proof: () => unknown): void;

/** A value of any type, for a lesson that needs only the type. */
export declare function valueOf<A>(): A;
