// A law for a user's own class is type-checked.
import { lawsOf, type Law } from "kindred-ts/laws";
import { describe, expectTypeOf, it } from "../lesson.js";

describe("lawsOf", () => {
  const law = lawsOf<string>("Shout");
  const shout = (text: string) => text.toUpperCase();

  it("types each parameter of a claim by the name of its input", () => {
    const made = law("all inputs", ["value", "twins", "values", "number", "arrow"], (...inputs) => {
      expectTypeOf(inputs).toEqualTypeOf<
        [string, readonly [string, string], readonly string[], number, (arg: number) => string]
      >();
      return [shout(shout(inputs[0])), shout(inputs[0])];
    });
    expectTypeOf(made).toEqualTypeOf<Law<string>>();
  });

  it("refuses a claim that does not fit", () => {
    // @ts-expect-error 'number' is not assignable to parameter of type 'string'
    law("wrong input", ["number"], (n) => shout(n) === shout(shout("a")));
    // @ts-expect-error Target signature provides too few arguments
    law("missing input", ["value"], (a: string, b: string) => a === b);
    // @ts-expect-error 'number' is not assignable to type 'string'
    law("wrong sides", ["value"], (text) => [text.length, text]);
    // @ts-expect-error is not assignable to type 'keyof
    law("unknown input", ["text"], () => true);
  });
});
