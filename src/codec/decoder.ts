import { bareEither, right, type Either } from "../data/values/either.js";
import {
  bareArr,
  bareBigInteger,
  bareBool,
  bareDateTime,
  bareDict,
  bareInt,
  bareMapOf,
  bareNum,
  barePair,
  bareSetOf,
  bareStr,
  bareUnknown,
} from "../given/token/built-in.js";
import { DecodeError } from "./decode-error.js";
import { decoderFrom, failed, Failed, lazyReader, readThen, valueOr, type Decoder as DecoderValue } from "./read.js";
import { varA, varB } from "../given/token/variables.js";
import { typeConstructor } from "../given/token/constructor.js";
import { derive, type Field, type Part } from "../given/description/derive.js";
import { given, rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import {
  decodeArray,
  decodeDict,
  decodeEither,
  decodeIor,
  decodeMap,
  decodeNonEmpty,
  decodeOption,
  decodePair,
  decodeSet,
  decodeStringMap,
  decodeValidated,
} from "./decode-container.js";
import { decodeProduct, decodeSum, fieldReader, type DecoderK } from "./decode-derived.js";
import { readBigInteger, readBoolean, readDate, readInteger, readNumber, readString } from "./decode-primitive.js";
import { bareOption } from "../data/values/option.js";
import { bareValidated } from "../data/values/validated.js";
import { bareIor } from "../data/values/ior.js";
import { bareNonEmptyArr } from "../data/values/non-empty.js";
import { requireFunction } from "../support/arguments.js";

/** Checks untyped data, such as parsed JSON. It gives a value of type `A`, or every problem with its path. */
export type Decoder<A> = DecoderValue<A>;

const token = typeConstructor("Decoder")
  .of<DecoderK>()
  .with((Self) => [
    derive(Self, { product: decodeProduct, sum: decodeSum }),
    given(Self(bareStr), decoderFrom(readString)),
    given(Self(bareNum), decoderFrom(readNumber)),
    given(Self(bareInt), decoderFrom(readInteger)),
    given(Self(bareBool), decoderFrom(readBoolean)),
    given(Self(bareBigInteger), decoderFrom(readBigInteger)),
    given(Self(bareDateTime), decoderFrom(readDate)),
    given(
      Self(bareUnknown),
      decoderFrom((input) => input),
    ),
    rule(Self(bareArr(varA)), [Self(varA)], decodeArray),
    rule(Self(bareNonEmptyArr(varA)), [Self(varA)], decodeNonEmpty),
    rule(Self(bareOption(varA)), [Self(varA)], decodeOption),
    rule(Self(bareDict(varA)), [Self(varA)], decodeDict),
    rule(Self(bareSetOf(varA)), [Self(varA)], decodeSet),
    rule(Self(bareMapOf(bareStr, varA)), [Self(varA)], decodeStringMap),
    rule(Self(bareMapOf(varA, varB)), [Self(varA), Self(varB)], decodeMap),
    rule(Self(barePair(varA, varB)), [Self(varA), Self(varB)], decodePair),
    rule(Self(bareEither(varA, varB)), [Self(varA), Self(varB)], decodeEither),
    rule(Self(bareValidated(varA, varB)), [Self(varA), Self(varB)], decodeValidated),
    rule(Self(bareIor(varA, varB)), [Self(varA), Self(varB)], decodeIor),
  ]);

export interface DecoderCompanion extends Named<typeof token> {
  /** Changes each value that the decoder gives. */
  readonly map: <A, B>(decoder: Decoder<A>, f: (value: A) => B) => Decoder<B>;
  /**
   * Passes each decoded value to `f`, which gives the result or a message that refuses the input.
   *
   * @example
   * const link = Decoder.andThen(summon(Decoder(Str)), (text) => Either.try(() => new URL(text)).mapError(() => "Expected a URL"));
   * link.decode("no").mapError((error) => error.message); // => Left('Expected a URL')
   */
  readonly andThen: <A, B>(decoder: Decoder<A>, f: (value: A) => Either<string, B>) => Decoder<B>;
  /** Tries `second` where `first` fails. If both fail, the problems of both are reported. */
  readonly orElse: <A, B>(first: Decoder<A>, second: Decoder<B>) => Decoder<A | B>;
  /**
   * Decodes the input and returns the value. It throws a `DecodeError` for bad input.
   *
   * @example
   * Decoder.decodeOrThrow(summon(Decoder(Int)), "1"); // throws DecodeError: Expected an integer, got string
   */
  readonly decodeOrThrow: <A>(decoder: Decoder<A>, input: unknown) => A;
  /**
   * For a derivation of your own: decodes one field of a struct. Pass the value under `field.wireName`, or `undefined`
   * if there is none. Unlike `field.instance`, it applies the field's default, and keeps the `null` of an
   * `optional(nullable(…))`.
   */
  readonly field: (field: Field<DecoderK>, input: unknown) => Either<DecodeError, Part>;
}

function andThen<A, B>(decoder: Decoder<A>, f: (value: A) => Either<string, B>): Decoder<B> {
  requireFunction("f", f);
  return decoderFrom(readThen(lazyReader(decoder), (value) => valueOr(f(value), (message) => failed("test", message))));
}

/**
 * The typeclass of decoders. `summon(Decoder(token))` gives the decoder for a type.
 *
 * @example
 * summon(Decoder(Arr(Int))).decode([1, "2"]).mapError((error) => error.message); // => Left('[1]: Expected an integer, got string')
 */
export const Decoder: DecoderCompanion = companion<DecoderCompanion, typeof token>(token, {
  map: (decoder, f) => (requireFunction("f", f), andThen(decoder, (value) => right(f(value)))),
  andThen,
  decodeOrThrow(decoder, input) {
    const result = decoder.decode(input);
    // A new error, since the one in a result has no stack trace.
    if (result.tag === "left") throw new DecodeError(result.error.issues);
    return result.value;
  },
  field: (field, input) => decoderFrom(fieldReader(field)).decode(input),
  orElse<A, B>(first: Decoder<A>, second: Decoder<B>) {
    const [readFirst, readSecond] = [lazyReader(first), lazyReader(second)];
    return decoderFrom<A | B>((input) => {
      const a = readFirst(input);
      if (!(a instanceof Failed)) return a;
      const b = readSecond(input);
      return b instanceof Failed ? new Failed([...a.issues, ...b.issues]) : b;
    });
  },
});
