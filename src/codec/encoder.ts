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
} from "../given/token/built-in.js";
import * as primitive from "./encode-primitive.js";
import { bareFinite } from "./bare.js";
import { encodeAt, encoderFrom, OBJECTS, undefinedAt, type Encoder as EncoderValue, type Json } from "./write.js";
import { varA, varB } from "../given/token/variables.js";
import { typeConstructor } from "../given/token/constructor.js";
import { derive, formRule, hasSupertype, type Field, type FormRule, type Part } from "../given/description/derive.js";
import { given, rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { wrapPresent } from "./absence.js";
import { encodeField, encodeProduct, encodeSubtype, encodeSum, type EncoderK } from "./encode-derived.js";
import { bareOption } from "../data/values/option.js";
import { bareEither } from "../data/values/either.js";
import { bareValidated } from "../data/values/validated.js";
import { bareIor } from "../data/values/ior.js";
import { bareNonEmptyArr } from "../data/values/non-empty.js";

/** Turns an `A` into a JSON value, which the type's `Decoder` reads back. */
export type Encoder<A> = EncoderValue<A>;

const list = <A>(item: Encoder<A>): Encoder<Iterable<A>> =>
  encoderFrom((items) => {
    const written: Json[] = [];
    for (const each of items) {
      const json = encodeAt(written.length, item, each);
      if (json === undefined) throw undefinedAt(written.length);
      written.push(json);
    }
    return written;
  });

const pair = <A, B>(first: Encoder<A>, second: Encoder<B>): Encoder<readonly [A, B]> =>
  encoderFrom(([a, b]) => [encodeAt(0, first, a), encodeAt(1, second, b)]);

/**
 * Writes entries as an object. Where an encoder passes on an `undefined`, the entry is left out, as by
 * `JSON.stringify`.
 */
const fields = <A>(value: Encoder<A>): Encoder<Iterable<readonly [string, A]>> =>
  encoderFrom((entries) => {
    const written = Array.from(entries, ([name, each]) => [name, encodeAt(name, value, each)] as const);
    return Object.fromEntries(written.filter(([, json]) => json !== undefined));
  }, OBJECTS);

const contramap = <A, B>(encoder: Encoder<A>, f: (value: B) => A): Encoder<B> =>
  encoderFrom((value) => encoder.encode(f(value)));

const token = typeConstructor("Encoder")
  .of<EncoderK>()
  .with((Self) => [
    // As `bySupertype`, except that it also checks the value against a refinement or a constraint.
    // Cast boundary, by `any`: what the search finds for such a rule is the encoder of the supertype.
    formRule<FormRule<typeof Self, "subtype">>(Self, {
      tier: "supertype",
      appliesTo: hasSupertype,
      build: ([inherited], { args: [subject] }) => encodeSubtype(inherited, subject!),
    }),
    derive(Self, { product: encodeProduct, sum: encodeSum }),
    given(Self(bareStr), primitive.encodeString),
    given(Self(bareBool), primitive.encodeBoolean),
    given(Self(bareNum), primitive.encodeNumber),
    given(Self(bareFinite), primitive.encodeFinite),
    given(Self(bareInt), primitive.encodeInteger),
    given(Self(bareBigInteger), primitive.encodeBigInteger),
    given(Self(bareDateTime), primitive.encodeDate),
    rule(Self(bareArr(varA)), [Self(varA)], list),
    rule(Self(bareNonEmptyArr(varA)), [Self(varA)], list),
    rule(Self(bareSetOf(varA)), [Self(varA)], list),
    rule(Self(bareOption(varA)), [Self(varA)], (item) =>
      encoderFrom((option) => (option.tag === "none" ? null : wrapPresent(item.encode(option.value), item))),
    ),
    rule(Self(bareDict(varA)), [Self(varA)], (value) => {
      const { encode } = fields(value);
      return encoderFrom((record) => encode(Object.entries(record)), OBJECTS);
    }),
    rule(Self(bareMapOf(bareStr, varA)), [Self(varA)], fields),
    rule(Self(bareMapOf(varA, varB)), [Self(varA), Self(varB)], (key, value) => list(pair(key, value))),
    rule(Self(barePair(varA, varB)), [Self(varA), Self(varB)], pair),
    rule(Self(bareEither(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      encoderFrom((either): Json =>
        either.tag === "left"
          ? { left: encodeAt("left", error, either.error) }
          : { right: encodeAt("right", item, either.value) },
      ),
    ),
    rule(Self(bareValidated(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      encoderFrom((result): Json =>
        result.tag === "valid"
          ? { valid: encodeAt("valid", item, result.value) }
          : { invalid: encodeAt("invalid", list(error), result.errors) },
      ),
    ),
    rule(Self(bareIor(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      encoderFrom((ior): Json => {
        if (ior.tag === "both") return { both: encodeAt("both", pair(error, item), [ior.error, ior.value]) };
        return ior.tag === "left"
          ? { left: encodeAt("left", error, ior.error) }
          : { right: encodeAt("right", item, ior.value) };
      }),
    ),
  ]);

export interface EncoderCompanion extends Named<typeof token> {
  /** Makes an encoder for `B`, which converts each value to an `A` and encodes that. */
  readonly contramap: <A, B>(encoder: Encoder<A>, f: (value: B) => A) => Encoder<B>;
  /**
   * For a derivation of your own: encodes one field of a struct, or gives `undefined` for one to leave out. Unlike
   * `field.instance`, it writes the `null` of an `optional(nullable(…))` as plain `null`.
   */
  readonly field: (field: Field<EncoderK>, part: Part) => Json | undefined;
}

/**
 * The typeclass of encoders. `summon(Encoder(token))` gives the encoder for a type.
 *
 * @example
 * summon(Encoder(SetOf(DateTime))).encode(new Set([new Date(0)])); // => [ '1970-01-01T00:00:00.000Z' ]
 */
export const Encoder: EncoderCompanion = companion<EncoderCompanion, typeof token>(token, {
  contramap,
  field: encodeField,
});
