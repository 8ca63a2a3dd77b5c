// What each data type says of itself: how it is copied, what it holds, and the JSON types that it writes.
import { Arr, Decoder, Either, Int, Ior, oneOf, Option, Str, struct, summon, Validated, withDefault } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

const Numbers = Arr(Int);

describe.each<[string, any, (numbers: number[]) => any]>([
  ["Option", Option(Numbers), Option.some],
  ["a Left", Either(Numbers, Str), Either.left],
  ["a Right", Either(Str, Numbers), Either.right],
  ["an Invalid", Validated(Numbers, Str), (numbers) => Validated.invalid(numbers)],
  ["a Valid", Validated(Str, Numbers), Validated.valid],
  ["an Ior", Ior(Str, Numbers), (numbers) => Ior.both("a", numbers)],
])("%s", (_, token, wrap) => {
  it("is a default, of which each value gets a copy", () => {
    const decoder = untyped(summon)(Decoder(untyped(struct)("S", { field: untyped(withDefault)(token, wrap([1])) })));
    const [first, second] = [0, 1].map(() => decoder.decode({}).value.field);
    expect([first, String(first)]).toEqual([wrap([1]), String(wrap([1]))]);
    (first.value ?? first.error ?? first.errors[0]).push(2);
    expect(second).toEqual(wrap([1]));
  });

  it("is no default where it breaks a limit inside", () => {
    expect(() => untyped(withDefault)(token, wrap([1.5]))).toThrow("The default is not a valid");
  });

  it("is a member of a oneOf", () => {
    expect(untyped(summon)(Decoder(untyped(oneOf)(token, Str))).decode("text").value).toBe("text");
  });
});
