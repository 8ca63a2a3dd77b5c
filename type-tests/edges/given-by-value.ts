// A generic given with a precise result, and a class or an object that picks an instance. See `docs/scala.md`.
import { classToken, fallback, given, hole, Num, preciseGiven, scope, Str, summon, summoner } from "kindred-ts";
import { typeConstructor, typeToken, variable, type Kind, type Kind2 } from "kindred-ts";
import { describe, expectTypeOf, it } from "../lesson.js";

const A = variable("A");

describe("a generic given", () => {
  it("has the goal's type, since nothing can replace the variable inside its own", () => {
    interface FillK extends Kind {
      readonly type: (count: number, item: this["arg"]) => ArrayLike<this["arg"]>;
    }
    const Fill = typeConstructor("Fill").of<FillK>();
    const app = scope(preciseGiven(Fill(A), (length, item) => Array.from({ length }, () => item)));
    expectTypeOf(app.summon(Fill(Str))(2, "a")).toEqualTypeOf<ArrayLike<string>>();
  });

  it("has a precise result where the class takes it as an output", () => {
    interface FillK extends Kind2 {
      readonly type: (count: number, item: this["arg1"]) => this["arg2"];
    }
    interface ListK extends Kind {
      readonly type: this["arg"][];
    }
    const List = typeConstructor("List").of<ListK>();
    const Fill = typeConstructor("Fill")
      .of2<FillK>()
      .with((Fill) => [
        given(Fill(Num, typeToken("Floats").of<Float64Array>()), (count, item) => new Float64Array(count).fill(item)),
        fallback(Fill(A, List(A)), [], () => (length, item) => Array.from({ length }, () => item)),
      ]);
    expectTypeOf(summon(Fill(Num, hole))(2, 7)).toEqualTypeOf<Float64Array>();
    expectTypeOf(summon(Fill(Str, hole))(2, "a")).toEqualTypeOf<string[]>();
  });
});

describe("a class or an object as the argument", () => {
  interface BlankK extends Kind {
    readonly type: this["arg"];
  }
  const Blank = typeConstructor("Blank").of<BlankK>();
  const blank = summoner(Blank);

  it("needs a token, since two classes of one shape are one type to the checker", () => {
    class Metres {
      value = 0;
    }
    class Feet {
      value = 0;
    }
    expectTypeOf(Metres).toEqualTypeOf(Feet);
    // @ts-expect-error Argument of type 'typeof Metres' is not assignable
    blank(Metres);
    // @ts-expect-error Argument of type 'StringConstructor' is not assignable
    blank(String);
  });

  it("reaches the instance through the token that it is given once", () => {
    const Text = classToken("String", String).with((Text) => [given(Blank(Text), "")]);
    expectTypeOf(blank(Text)).toEqualTypeOf<string>();
  });
});
