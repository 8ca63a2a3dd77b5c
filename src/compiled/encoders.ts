// Generated encoders, for structs and arrays. The plain encoder of a sum is written with `match`, which is unrolled.
import { encodeProduct, encodeSum, presentEncoder, type EncoderK } from "../codec/encode-derived.js";
import { encoderFrom, errorAt, OBJECTS, undefinedAt, type Encoder, type OwnEncoder } from "../codec/write.js";
import type { Case, Field, Part, Product, Sum, Whole } from "../given/description/derive.js";
import { isInherited } from "../support/fields.js";
import { generate, type Ref } from "./generate.js";
import { guarded, guardOf, passes, productGuard, sumGuard } from "./guards.js";
import { partOf } from "./loops.js";
import { objectCode, type Entry } from "./objects.js";

/** Code that encodes the variable `v` in place, as `encodeAt` does. `key` is the code for its name or index. */
const step = (ref: Ref, encoder: object, v: string, key: string): string =>
  `if (!${passes(ref, encoder, v)}) try { ${v} = ${ref(encoder)}.encode(${v}); } catch (error) { throw ${ref(errorAt)}(${key}, ${v}, error); }`;

export function compileArrayEncoder(plain: Encoder<unknown>, item: Encoder<unknown>): Encoder<unknown> {
  return encoderFrom(
    generate(
      (ref) => `return (w) => {
        if (!Array.isArray(w)) return ${ref(plain)}.encode(w);
        const items = new Array(w.length);
        for (let at = 0; at < w.length; at++) {
          let v = w[at];
          ${step(ref, item, "v", "at")}
          if (v === undefined) throw ${ref(undefinedAt)}(at);
          items[at] = v;
        }
        return items;
      }`,
    ),
  );
}

/** The encoder of a field that is present. Unless an `optional`'s is our own and finished, it is looked up at each use. */
function fieldEncoder({ optional, instance }: Field<EncoderK>): Encoder<Part> {
  if (!optional) return instance;
  return Object.hasOwn(instance, "~fieldEncoder")
    ? presentEncoder(instance)
    : { encode: (part) => presentEncoder(instance).encode(part) };
}

export function compileProductEncoder(fields: readonly Field<EncoderK>[], product: Product): Encoder<Whole> {
  const plain = encodeProduct(fields, product);
  if (product.form !== "struct")
    return guarded(plain, productGuard(product, !!product.check, fields[0] && guardOf(fields[0].instance)));
  const { tag, wireTag = "" } = product;
  if (isInherited(wireTag) || fields.some(({ wireName }) => isInherited(wireName))) return plain;
  const encode = generate<Encoder<Whole>["encode"]>((ref) => {
    const writes = fields.map((field, at) => {
      const [v, write] = [`v${at}`, step(ref, fieldEncoder(field), `v${at}`, ref(field.wireName))];
      return `let ${v} = ${partOf(ref, field.get, "w")}; ${field.optional ? `if (${v} !== undefined) ` : ""}${write}`;
    });
    const entries = fields.map(({ wireName }, at): Entry => [wireName, `v${at}`, true]);
    const { declare, make } = objectCode(ref, tag ? [[wireTag, ref(tag[1]), false], ...entries] : entries);
    return `${declare} return (w) => { ${writes.join("\n")} return ${make}; }`;
  });
  return encoderFrom(encode, OBJECTS);
}

export function compileSumEncoder(cases: readonly Case<EncoderK>[], sum: Sum<EncoderK>): Encoder<Whole> {
  const encoder: OwnEncoder<Whole> = encodeSum(cases, sum);
  const guards = cases.map(({ instance }) => guardOf(instance));
  if (encoder["~fieldEncoder"]) guarded(encoder["~fieldEncoder"], guards[1]);
  return guarded(encoder, sumGuard(sum, guards));
}
