import { Either } from "../companion/either.js";
import { Option } from "../companion/option.js";
import { decoderFrom, failed, Failed, lazyReader, readThen, type Decoder as DecoderValue } from "./read.js";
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
import { Unknown } from "../companion/unknown.js";
import { Validated } from "../companion/validated.js";
import { varA, varB } from "../companion/variables.js";
import { typeConstructor } from "../given/constructor.js";
import { derive } from "../given/derive.js";
import { given, rule } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import { requireFunction } from "../support/arguments.js";
import {
  decodeArray,
  decodeDict,
  decodeEither,
  decodeMap,
  decodeNonEmpty,
  decodeOption,
  decodePair,
  decodeSet,
  decodeStringMap,
  decodeValidated,
} from "./decode-container.js";
import { decodeProduct, decodeSum, type DecoderK } from "./decode-derived.js";
import { readBigInteger, readBoolean, readDate, readInteger, readNumber, readString } from "./decode-primitive.js";

/** Safe conversion from untyped data, which reports every problem with its path. */
export type Decoder<A> = DecoderValue<A>;

const token = typeConstructor("Decoder")
  .of<DecoderK>()
  .with((Self) => [
    derive(Self, { product: decodeProduct, sum: decodeSum }),
    given(Self(Str), decoderFrom(readString)),
    given(Self(Num), decoderFrom(readNumber)),
    given(Self(Int), decoderFrom(readInteger)),
    given(Self(Bool), decoderFrom(readBoolean)),
    given(Self(BigInteger), decoderFrom(readBigInteger)),
    given(Self(DateTime), decoderFrom(readDate)),
    given(
      Self(Unknown),
      decoderFrom((input) => input),
    ),
    rule(Self(Arr(varA)), [Self(varA)], decodeArray),
    rule(Self(NonEmptyArr(varA)), [Self(varA)], decodeNonEmpty),
    rule(Self(Option(varA)), [Self(varA)], decodeOption),
    rule(Self(Dict(varA)), [Self(varA)], decodeDict),
    rule(Self(SetOf(varA)), [Self(varA)], decodeSet),
    rule(Self(MapOf(Str, varA)), [Self(varA)], decodeStringMap),
    rule(Self(MapOf(varA, varB)), [Self(varA), Self(varB)], decodeMap),
    rule(Self(Pair(varA, varB)), [Self(varA), Self(varB)], decodePair),
    rule(Self(Either(varA, varB)), [Self(varA), Self(varB)], decodeEither),
    rule(Self(Validated(varA, varB)), [Self(varA), Self(varB)], decodeValidated),
  ]);

export interface DecoderCompanion extends Named<typeof token> {
  readonly map: <A, B>(decoder: Decoder<A>, f: (value: A) => B) => Decoder<B>;
  /**
   * A further step that may fail, with a message.
   *
   * @example
   * const link = Decoder.andThen(summon(Decoder(Str)), (text) => Either.try(() => new URL(text)).mapError(() => "Expected a URL"));
   * link.decode("no").mapError((error) => error.message); // => Left('Expected a URL')
   */
  readonly andThen: <A, B>(decoder: Decoder<A>, f: (value: A) => Either<string, B>) => Decoder<B>;
  /** Tries `second` where `first` fails. If both fail, the problems of both are reported. */
  readonly orElse: <A, B>(first: Decoder<A>, second: Decoder<B>) => Decoder<A | B>;
}

function andThen<A, B>(decoder: Decoder<A>, f: (value: A) => Either<string, B>): Decoder<B> {
  requireFunction("f", f);
  return decoderFrom(readThen(lazyReader(decoder), (value) => f(value).getOrElse(failed)));
}

export const Decoder: DecoderCompanion = companion<DecoderCompanion, typeof token>(token, {
  map: (decoder, f) => (requireFunction("f", f), andThen(decoder, (value) => Either.right(f(value)))),
  andThen,
  orElse<A, B>(first: Decoder<A>, second: Decoder<B>) {
    const [readFirst, readSecond] = [lazyReader(first), lazyReader(second)];
    return decoderFrom<A | B>((input) => {
      const a = readFirst(input);
      if (!(a instanceof Failed)) return a;
      const b = readSecond(input);
      return b instanceof Failed ? new Failed([...a.problems, ...b.problems]) : b;
    });
  },
});
