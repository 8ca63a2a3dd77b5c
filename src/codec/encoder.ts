import { Either } from "../companion/either.js";
import { Option } from "../companion/option.js";
import { EncodeError, encoderFrom, type Encoder as EncoderValue, type Json } from "./write.js";
import { Arr } from "../companion/arr.js";
import { BigInteger } from "../companion/big-integer.js";
import { Bool } from "../companion/bool.js";
import { DateTime } from "../companion/date-time.js";
import { Dict } from "../companion/dict.js";
import { MapOf } from "../companion/map-of.js";
import { NonEmptyArr } from "../companion/non-empty-arr.js";
import { Int, Num } from "../companion/num.js";
import { Pair } from "../companion/pair.js";
import { SetOf } from "../companion/set-of.js";
import { Str } from "../companion/str.js";
import { Validated } from "../companion/validated.js";
import { varA, varB } from "../companion/variables.js";
import { typeConstructor } from "../given/constructor.js";
import { bySupertype, derive } from "../given/derive.js";
import { given, rule } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import { wrapPresent } from "./absence.js";
import { encodeProduct, encodeSum, type EncoderK } from "./encode-derived.js";

/** Conversion to a JSON value, which the type's `Decoder` reads back. */
export type Encoder<A> = EncoderValue<A>;

function invalid(type: string): never {
  throw new EncodeError(type);
}

const asIs = encoderFrom((value: string | boolean) => value);

const list = <A>(item: Encoder<A>): Encoder<Iterable<A>> =>
  encoderFrom((items) => Array.from(items, (each) => item.encode(each)));

const pair = <A, B>(first: Encoder<A>, second: Encoder<B>): Encoder<readonly [A, B]> =>
  encoderFrom(([a, b]) => [first.encode(a), second.encode(b)]);

const fields = <A>(value: Encoder<A>): Encoder<Iterable<readonly [string, A]>> =>
  encoderFrom((entries) => Object.fromEntries(Array.from(entries, ([name, each]) => [name, value.encode(each)])));

const contramap = <A, B>(encoder: Encoder<A>, part: (whole: B) => A): Encoder<B> =>
  encoderFrom((whole) => encoder.encode(part(whole)));

const token = typeConstructor("Encoder")
  .of<EncoderK>()
  .with((Self) => [
    bySupertype(Self),
    derive(Self, { product: encodeProduct, sum: encodeSum }),
    given(Self(Str), asIs),
    given(Self(Bool), asIs),
    given(
      Self(Num),
      encoderFrom((n) => (Number.isFinite(n) ? n : String(n))),
    ),
    given(
      Self(Int),
      encoderFrom((n) => (Number.isSafeInteger(n) ? n : invalid("Int"))),
    ),
    given(Self(BigInteger), encoderFrom(String)),
    given(
      Self(DateTime),
      encoderFrom((date) => date.toJSON() ?? invalid("Date")),
    ),
    rule(Self(Arr(varA)), [Self(varA)], list),
    rule(Self(NonEmptyArr(varA)), [Self(varA)], list),
    rule(Self(SetOf(varA)), [Self(varA)], list),
    rule(Self(Option(varA)), [Self(varA)], (item) =>
      encoderFrom((option) => (option.tag === "none" ? null : wrapPresent(item.encode(option.value)))),
    ),
    rule(Self(Dict(varA)), [Self(varA)], (value) => contramap(fields(value), Object.entries)),
    rule(Self(MapOf(Str, varA)), [Self(varA)], fields),
    rule(Self(MapOf(varA, varB)), [Self(varA), Self(varB)], (key, value) => list(pair(key, value))),
    rule(Self(Pair(varA, varB)), [Self(varA), Self(varB)], pair),
    rule(Self(Either(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      encoderFrom((either): Json =>
        either.tag === "left" ? { left: error.encode(either.error) } : { right: item.encode(either.value) },
      ),
    ),
    rule(Self(Validated(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      encoderFrom((result): Json =>
        result.tag === "valid" ? { valid: item.encode(result.value) } : { invalid: list(error).encode(result.errors) },
      ),
    ),
  ]);

export interface EncoderCompanion extends Named<typeof token> {
  /** Encodes a value as one of another type. */
  readonly contramap: <A, B>(encoder: Encoder<A>, part: (whole: B) => A) => Encoder<B>;
}

export const Encoder: EncoderCompanion = companion<EncoderCompanion, typeof token>(token, { contramap });
