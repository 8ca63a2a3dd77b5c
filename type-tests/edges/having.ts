// `Having` and `summonFor`: generic code that takes a token and uses its instances.
import { expectTypeOf } from "expect-type";
import {
  Arr,
  Decoder,
  Encoder,
  Eq,
  given,
  hole,
  Int,
  Monad,
  Num,
  Option,
  Ord,
  scope,
  Show,
  Str,
  struct,
  summonFor,
  typeToken,
} from "kindred-ts";
import type { DecodeError, Either, Having, Term, TypeOf, TypeToken } from "kindred-ts";
import { describe, it } from "../lesson.js";

const Secret = typeToken("Secret").of<{ readonly secret: string }>();
const Point = struct("Point", { x: Int });

const parse = <T extends Term>(token: Having<typeof Decoder, T>, input: unknown) =>
  summonFor(Decoder, token).decode(input);

describe("a bound of one class", () => {
  it("gives the instance at the token's type", () => {
    expectTypeOf(parse(Point, {})).toEqualTypeOf<Either<DecodeError, { readonly x: number }>>();
  });

  it("is passed from one generic function to another", () => {
    const parseText = <T extends Term>(token: Having<typeof Decoder, T>, text: string) =>
      parse(token, JSON.parse(text));
    expectTypeOf(parseText(Arr(Str), "[]")).toEqualTypeOf<Either<DecodeError, readonly string[]>>();
  });

  it("refuses a token that lacks the class, at the call", () => {
    // @ts-expect-error No given Decoder<Secret>, needed by Decoder<Arr<Secret>>
    parse(Arr(Secret), []);
  });

  it("refuses a widened token, and a union of tokens", () => {
    const widened: TypeToken<number> = Int;
    // @ts-expect-error A token is widened
    parse(widened, 1);
    // @ts-expect-error is not assignable
    parse(Math.random() > 0.5 ? Int : Str, 1);
  });

  it("refuses a constructor, and a token with a hole, though the search would find an instance", () => {
    // @ts-expect-error Having takes the token of a type
    summonFor(Monad, Option);
    const app = scope(given(Show(Arr(Secret)), { show: (secrets) => secrets[0]!.secret }));
    // @ts-expect-error Having takes no token with a hole
    app.summonFor(Show, Arr(hole));
  });

  it("gives no class that it does not name", () => {
    // @ts-expect-error No overload matches
    <T extends Term>(token: Having<typeof Decoder, T>) => summonFor(Show, token);
    // @ts-expect-error No overload matches
    <T extends Term>(token: T) => summonFor(Show, token);
  });
});

describe("a bound of several classes", () => {
  const copy = <T extends Term>(token: Having<typeof Decoder | typeof Encoder, T>, value: TypeOf<T>) => {
    const [decoder, encoder] = summonFor([Decoder, Encoder], token);
    return decoder.decode(encoder.encode(value));
  };

  it("gives each instance", () => {
    expectTypeOf(copy(Num, 1)).toEqualTypeOf<Either<DecodeError, number>>();
    expectTypeOf(summonFor([Eq, Ord], Str)).toEqualTypeOf<[Eq<string>, Ord<string>]>();
    const classes = [Eq, Ord] as const;
    expectTypeOf(summonFor(classes, Str)).toEqualTypeOf<[Eq<string>, Ord<string>]>();
  });

  it("serves where fewer classes are asked for, and not where more are", () => {
    <T extends Term>(token: Having<typeof Decoder | typeof Encoder, T>) => parse(token, 1);
    <T extends Term>(token: Having<typeof Decoder | typeof Encoder, T>) => summonFor(Decoder, token).decode(1);
    // @ts-expect-error No overload matches
    <T extends Term>(token: Having<typeof Decoder, T>) => summonFor([Decoder, Encoder], token);
  });

  it("names the class that is missing", () => {
    const ReadOnly = Secret.with((self) => [given(Decoder(self), { decode: () => JSON.parse("") })]);
    // @ts-expect-error No given Encoder<Secret>
    copy(ReadOnly, { secret: "" });
  });
});

describe("a bound in a scope", () => {
  const app = scope(given(Show(Secret), { show: () => "***" }));
  const log = <T extends Term>(token: Having<typeof Show, T, typeof app>, value: TypeOf<T>) =>
    app.summonFor(Show, token).show(value);

  it("sees the scope's givens, and the companions'", () => {
    expectTypeOf(log(Arr(Secret), [])).toEqualTypeOf<string>();
    expectTypeOf(app.summonFor([Show, Eq], Num)).toEqualTypeOf<[Show<number>, Eq<number>]>();
  });

  it("names what the scope lacks, at the call", () => {
    const both = <T extends Term>(token: Having<typeof Show | typeof Eq, T, typeof app>) =>
      app.summonFor([Show, Eq], token);
    expectTypeOf(both(Point)).toEqualTypeOf<[Show<TypeOf<typeof Point>>, Eq<TypeOf<typeof Point>>]>();
    // @ts-expect-error No given Eq<Secret>, needed by Login.secret
    both(struct("Login", { secret: Secret }));
  });

  it("is not a bound in another scope", () => {
    // @ts-expect-error No overload matches
    <T extends Term>(token: Having<typeof Show, T, typeof app>) => summonFor(Show, token);
    // @ts-expect-error No overload matches
    <T extends Term>(token: Having<typeof Show, T>) => app.summonFor(Show, token);
  });
});
