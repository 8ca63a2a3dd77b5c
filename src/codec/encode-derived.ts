// Encoders for descriptions.
import type { Case, Field, Product, Sum, Whole } from "../description/derive.js";
import type { Kind } from "../kind/kind.js";
import { isInherited, writeField } from "../support/fields.js";
import { wrapPresent } from "./absence.js";
import { encodeField, encoderFrom, type Encoder, type Json } from "./write.js";

export interface EncoderK extends Kind {
  readonly type: Encoder<this["arg"]>;
}

export function encodeProduct(fields: readonly Field<EncoderK>[], product: Product): Encoder<Whole> {
  if (product.form === "constant") return encoderFrom(() => product.label ?? null);
  if (product.form !== "struct") {
    const encodeAll = (whole: Whole): Json[] => fields.map(({ get, instance }) => instance.encode(get(whole)));
    return encoderFrom(product.form === "tuple" ? encodeAll : (whole) => encodeAll(whole)[0]!);
  }
  const { tag } = product;
  return encoderFrom((whole) => {
    const json: Record<string, Json> = tag ? { [tag[0]]: tag[1] } : {};
    for (const { name, optional, get, instance } of fields) {
      const part = get(whole);
      if (optional && part === undefined) continue;
      const field = optional ? encodeField(instance, part) : instance.encode(part);
      if (isInherited(name)) writeField(json, name, field);
      else json[name] = field;
    }
    return json;
  });
}

export function encodeSum(_cases: readonly Case<EncoderK>[], sum: Sum<EncoderK>): Encoder<Whole> {
  const encode = (whole: Whole): Json => sum.caseOf(whole).instance.encode(whole);
  if (sum.form !== "nullable") return encoderFrom(encode);
  const isAbsent = (whole: Whole): boolean => sum.caseOf(whole).index === 0;
  return encoderFrom(
    (whole) => (isAbsent(whole) ? null : wrapPresent(encode(whole))),
    sum.absent === undefined ? encode : undefined,
  );
}
