import {
  bareArr,
  bareBigInteger,
  bareBool,
  bareDateTime,
  bareDict,
  bareEither,
  bareInt,
  bareMapOf,
  bareNonEmptyArr,
  bareNum,
  bareOption,
  barePair,
  bareSetOf,
  bareStr,
  bareValidated,
} from "../token/built-in.js";
import { EncodeError, encoderFrom, type Encoder as EncoderValue, type Json } from "./write.js";
import { varA, varB } from "../token/variables.js";
import { typeConstructor } from "../token/constructor.js";
import { bySupertype, derive } from "../description/derive.js";
import { given, rule } from "../token/rule.js";
import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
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
    given(Self(bareStr), asIs),
    given(Self(bareBool), asIs),
    given(
      Self(bareNum),
      encoderFrom((n) => (Number.isFinite(n) ? n : String(n))),
    ),
    given(
      Self(bareInt),
      encoderFrom((n) => (Number.isSafeInteger(n) ? n : invalid("Int"))),
    ),
    given(Self(bareBigInteger), encoderFrom(String)),
    given(
      Self(bareDateTime),
      encoderFrom((date) => date.toJSON() ?? invalid("Date")),
    ),
    rule(Self(bareArr(varA)), [Self(varA)], list),
    rule(Self(bareNonEmptyArr(varA)), [Self(varA)], list),
    rule(Self(bareSetOf(varA)), [Self(varA)], list),
    rule(Self(bareOption(varA)), [Self(varA)], (item) =>
      encoderFrom((option) => (option.tag === "none" ? null : wrapPresent(item.encode(option.value)))),
    ),
    rule(Self(bareDict(varA)), [Self(varA)], (value) => contramap(fields(value), Object.entries)),
    rule(Self(bareMapOf(bareStr, varA)), [Self(varA)], fields),
    rule(Self(bareMapOf(varA, varB)), [Self(varA), Self(varB)], (key, value) => list(pair(key, value))),
    rule(Self(barePair(varA, varB)), [Self(varA), Self(varB)], pair),
    rule(Self(bareEither(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      encoderFrom((either): Json =>
        either.tag === "left" ? { left: error.encode(either.error) } : { right: item.encode(either.value) },
      ),
    ),
    rule(Self(bareValidated(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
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
