// Encoders for descriptions.
import type { Violation } from "../given/description/constraints.js";
import type { Case, Field, Part, Product, Sum, Whole } from "../given/description/derive.js";
import { productOf } from "../given/description/shape.js";
import type { Kind } from "../kind/kind.js";
import { isInherited, writeField } from "../support/fields.js";
import type { TokenNode } from "../given/token/node.js";
import { callAsField, isField, wrapPresent } from "./absence.js";
import { encodeAt, EncodeError, encoderFrom, OBJECTS, type Encoder, type Json, type OwnEncoder } from "./write.js";

export interface EncoderK extends Kind {
  readonly type: Encoder<this["arg"]>;
}

/**
 * Encodes, and throws for a value that the type's decoder would refuse. The base's encoder runs first, so that the
 * innermost fault is the one reported.
 */
function checking<A>(
  name: string,
  base: Encoder<A>,
  check: ((value: A) => readonly Violation[] | undefined) | undefined,
): (value: A) => Json {
  return (value) => {
    const json = base.encode(value);
    const violation = check?.(value)?.[0];
    if (violation) throw new EncodeError(name, [...violation.path], violation.message);
    return json;
  };
}

/** The encoder of a subtype: its supertype's, with the subtype's own check added if it has one. */
export function encodeSubtype(inherited: Encoder<unknown>, subject: TokenNode): Encoder<unknown> {
  const check = productOf(subject)?.check;
  if (check === undefined) return inherited;
  const encode = checking(subject.text, inherited, check);
  // A subtype's instance has the static type of its supertype's, so it must inherit any members besides `encode`.
  // Cast boundary, by `Object.create`: the result has all that `inherited` has.
  return Object.freeze(Object.create(inherited, { encode: { value: encode, enumerable: true } }));
}

/** The encoder of an optional field's value where that is present, which writes `null` as it is. */
export function presentEncoder(instance: OwnEncoder<Part>): Encoder<Part> {
  return instance["~fieldEncoder"] ?? { encode: (part) => callAsField((value) => instance.encode(value), part) };
}

/** Writes a field's value. It gives `undefined` for an optional field that is absent, which is then left out. */
export function encodeField({ wireName, optional, instance }: Field<EncoderK>, part: Part): Json | undefined {
  if (!optional) return encodeAt(wireName, instance, part);
  return part === undefined ? undefined : encodeAt(wireName, presentEncoder(instance), part);
}

function putField(json: Record<string, Json>, name: string, value: Json): void {
  json[name] = value;
}

export function encodeProduct(fields: readonly Field<EncoderK>[], product: Product): Encoder<Whole> {
  switch (product.form) {
    case "constant":
      return encoderFrom(() => product.label ?? null);
    case "tuple":
      return encoderFrom((whole) => fields.map(({ get, instance }, at) => encodeAt(at, instance, get(whole))));
    case "wrapper": {
      const { get, instance } = fields[0]!;
      const encode = checking(product.name, instance, product.check);
      const partOf = (whole: Whole): Part => {
        try {
          return get(whole);
        } catch {
          // The `to` of a `via` threw. Its own message might quote the value.
          throw new EncodeError(product.name);
        }
      };
      return encoderFrom((whole) => encode(partOf(whole)));
    }
    case "struct": {
      const { tag, wireTag } = product;
      const ordinary = !fields.some(({ wireName }) => isInherited(wireName)) && !(tag && isInherited(wireTag!));
      const put = ordinary ? putField : writeField;
      return encoderFrom((whole) => {
        const json: Record<string, Json> = {};
        if (tag) put(json, wireTag!, tag[1]);
        for (const field of fields) {
          const written = encodeField(field, field.get(whole));
          if (written !== undefined) put(json, field.wireName, written);
        }
        return json;
      }, OBJECTS);
    }
  }
}

export function encodeSum(_cases: readonly Case<EncoderK>[], sum: Sum<EncoderK>): Encoder<Whole> {
  const asCase = (): Encoder<Whole> => encoderFrom(sum.match(({ instance }, whole) => instance.encode(whole)));
  switch (sum.form) {
    case "union":
    case "tagged":
    case "enumeration":
      return asCase();
    case "nullable": {
      const isOptional = sum.absent === undefined;
      const encode = sum.match(({ index, instance }, whole) => {
        if (index === 0) return null;
        const json = instance.encode(whole);
        return json === null && isOptional && isField(whole) ? json : wrapPresent(json, instance);
      });
      return encoderFrom(encode, isOptional ? { "~fieldEncoder": asCase() } : {});
    }
    case "oneOf": {
      const write = sum.match(({ index, instance }, whole) => {
        const json = instance.encode(whole);
        if (sum.indexFor(json) === index) return json;
        throw new EncodeError(sum.name, [], "what its member writes would not be read as that member");
      });
      return encoderFrom((whole) => sum.remembering(write, whole));
    }
  }
}
