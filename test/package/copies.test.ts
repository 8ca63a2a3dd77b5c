// What must hold of every export when a program has two copies of the package.
import * as ours from "kindred-ts";
import { describe, expect, it } from "vitest";
import { secondCopy, untyped } from "../support.js";

const theirs = await secondCopy();
const names = Object.keys(ours);

describe("an error class", () => {
  const made: Record<string, (copy: any) => Error> = {
    ComputedError: (copy) => new copy.ComputedError("cycle", ["a", "a"]),
    DecodeError: (copy) => new copy.DecodeError([]),
    DuplicateKeyError: (copy) => new copy.DuplicateKeyError("a"),
    EncodeError: (copy) => new copy.EncodeError("Int"),
    GivenError: (copy) => new copy.GivenError("missing", "Show<A>", ""),
    ListenerLoopError: (copy) => new copy.ListenerLoopError("a", 1),
    MissingKeyError: (copy) => new copy.MissingKeyError("a"),
    NestingError: (copy) => new copy.NestingError(),
    SavedVersionError: (copy) => new copy.SavedVersionError("a", 2, 1),
    ServiceError: (copy) => new copy.ServiceError([{ service: "A", problem: "open", error: 1 }]),
    TimeoutError: (copy) => new copy.TimeoutError(5),
  };
  const classes = names.filter((name) => untyped(ours)[name].prototype instanceof Error);
  const classesOf = (value: unknown) => classes.filter((name) => value instanceof untyped(ours)[name]);

  it.each(classes)("takes a %s from either copy, and no other class does", (name) => {
    expect([classesOf(made[name]!(ours)), classesOf(made[name]!(theirs))]).toEqual([[name], [name]]);
  });

  it("takes nothing that only looks like its errors", () => {
    const parsed = JSON.parse('{ "name": "TimeoutError", "constructor": { "~error": "TimeoutError" } }');
    const lookAlikes = [
      parsed,
      new DOMException("", "TimeoutError"),
      Object.create(null),
      "TimeoutError",
      null,
      undefined,
    ];
    expect(lookAlikes.flatMap(classesOf)).toEqual([]);
  });

  it("takes the errors of a user's subclass, which takes only its own", () => {
    class BodyError extends theirs.DecodeError {}
    expect(classesOf(new BodyError([]))).toEqual(["DecodeError"]);
    expect([new BodyError([]), new theirs.DecodeError([])].map((each) => each instanceof BodyError)).toEqual([
      true,
      false,
    ]);
  });
});

describe("a token", () => {
  /** Applies a constructor until it is a type, which `sameToken` can compare. */
  function typeFrom(copy: typeof ours, token: any): any {
    const { takes, gives } = token["~node"].definition;
    const sorts = takes === "types" ? ["type"] : takes;
    const applied = sorts ? token(...sorts.map((sort: string) => (sort === "kind" ? copy.Arr : copy.Int))) : token;
    return gives === "kind" ? copy.Functor(applied) : applied;
  }

  it("of the package is the same token in each copy", () => {
    const tokens = (copy: typeof ours) =>
      [...names.map((name) => untyped(copy)[name]), copy.Service.signal]
        .filter((each) => each["~node"] && each !== copy.hole)
        .map((token) => typeFrom(copy, token));
    const [left, right] = [tokens(ours), tokens(theirs)];
    expect(left.length).toBeGreaterThan(60);
    expect(left.filter((token, at) => !ours.sameToken(token, right[at])).map(String)).toEqual([]);
  });

  it("that a module declares twice is two tokens, and the error names a second copy", () => {
    const [first, second] = [ours, theirs].map((copy) => copy.typeToken("Id").of<string>());
    const app = ours.scope(ours.given(ours.Show(first!), { show: String }));
    expect(() => app.summon(ours.Show(second!))).toThrow(/Two different tokens are named 'Id'.*a second copy/);
  });

  it("is decoded by the other copy's search", () => {
    const User = ours.struct("User", { age: ours.Int });
    const decoder = theirs.summon(theirs.Decoder(User));
    expect([decoder.decode({ age: 1 }), decoder.decode({ age: "x" })].map(({ tag }) => tag)).toEqual(["right", "left"]);
  });
});
