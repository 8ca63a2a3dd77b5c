// Generated decoders. Each type gets one function for the ordinary input. Anything unusual, such as a `Map` for a
// struct, goes to the plain reader before any part is read. Issues are gathered in the same pass, so nothing runs twice.
import {
  decodeProduct,
  decodeSum,
  fieldReader,
  isAdapted,
  noneOf,
  omitsOf,
  refuseUnknown,
} from "../codec/decode-derived.js";
import type { DecoderK, StructProduct } from "../codec/decode-derived.js";
import { decoderFrom, decoderOf, Failed, isFinished, lazyReader, readerOf, refusal, tooDeep } from "../codec/read.js";
import type { Decoder, Read } from "../codec/read.js";
import { right } from "../data/values/either.js";
import type { Case, Field, Part, Product, Sum, Whole } from "../given/description/derive.js";
import { isInherited } from "../support/fields.js";
import { generate, type Ref } from "./generate.js";
import { anyOf, guarded, guardOf, passes, productGuard, sumGuard } from "./guards.js";
import { MOST_TESTED } from "./loops.js";
import { objectCode, type Entry } from "./objects.js";

/** A decoder from code that declares its reader as `read`. */
function generated<A>(write: (ref: Ref) => string, fieldDecoder?: Decoder<A>): Decoder<A> {
  const [decode, read] = generate<[Decoder<A>["decode"], Read<A>]>(
    (ref) => `${write(ref)};
      const decode = (x) => {
        try { x = read(x); } catch (error) { x = ${ref(tooDeep)}(error); }
        return x instanceof ${ref(Failed)} ? ${ref(refusal)}(x) : ${ref(right)}(x);
      };
      return [decode, read];`,
  );
  return decoderOf(decode, read, fieldDecoder);
}

/** Code that reads the variable `v` in place, and runs `onFailure` if that is then a `Failed`. */
const step = (ref: Ref, read: Read<unknown>, v: string, onFailure: string): string =>
  `if (!${passes(ref, read, v)} && (${v} = ${ref(read)}(${v})) instanceof ${ref(Failed)}) { ${onFailure} }`;

const PROBE = Symbol();

/** A condition that `x` was written as `{ … }`. Reading any field first tells V8 its shape, which makes the rest free. */
const isPlainObject = (ref: Ref): string =>
  `(typeof x === "object" && x !== null && (x[${ref(PROBE)}], Object.getPrototypeOf(x) === Object.prototype))`;

export function compileArrayDecoder(plain: Decoder<unknown>, item: Decoder<unknown>): Decoder<unknown> {
  return generated(
    (ref) => `const read = (x) => {
      if (!Array.isArray(x)) return ${ref(readerOf(plain))}(x);
      const items = new Array(x.length);
      let failure;
      for (let at = 0; at < x.length; at++) {
        let v = x[at];
        ${step(ref, lazyReader(item), "v", "if ((failure = v.under(at, failure)).full) break; continue;")}
        items[at] = v;
      }
      return failure ?? items;
    }`,
  );
}

/** What `fieldReader` gives, less the default. For a recursive type it waits until its first use. */
function presentReader(field: Field<DecoderK>): Read<Part> {
  const find = (): Read<Part> => fieldReader({ ...field, default: undefined });
  if (!field.optional) return lazyReader(field.instance);
  if (isFinished(field.instance)) return find();
  let read: Read<Part> | undefined;
  return (input) => (read ??= find())(input);
}

/** The readers that `structDecoder` generated. */
const structReaders: WeakSet<object> = /* @__PURE__ */ new WeakSet();

function structDecoder(
  plain: Decoder<Whole>,
  fields: readonly Field<DecoderK>[],
  product: StructProduct,
): Decoder<Whole> {
  const { tag, wireTag, unknown } = product;
  const wireNames = [...fields.map(({ wireName }) => wireName), ...(tag ? [wireTag!] : [])];
  const omits = omitsOf(fields, product);
  if (!omits || wireNames.some(isInherited)) return plain;
  const decoder = generated<Whole>((ref) => {
    const reads = fields.map((field, at) => {
      const [v, name] = [`v${at}`, ref(field.wireName)];
      const orDefault = field.default ? `if (${v} === undefined) ${v} = ${ref(field.default)}.make(); else` : "";
      const onFailure = `if ((failure = ${v}.under(${name}, failure)).full) break fields;`;
      return `${v} = x[${name}]; ${orDefault} ${step(ref, presentReader(field), v, onFailure)}`;
    });
    const entries = fields.map(({ name }, at): Entry => [name, `v${at}`, omits[at]!]);
    const { declare, make } = objectCode(ref, tag ? [[tag[0], ref(tag[1]), false], ...entries] : entries);
    const readTag =
      tag &&
      `const tag = x[${ref(wireTag)}];
      if (tag !== ${ref(tag[1])}) failure = ${ref(noneOf([tag[1]]))}(tag).under(${ref(wireTag)});`;
    return `${declare} const read = (x) => {
      if (!${isPlainObject(ref)}) return ${ref(readerOf(plain))}(x);
      let ${["failure", ...fields.map((_, at) => `v${at}`)].join()};
      ${readTag ?? ""}
      fields: { ${reads.join("\n")} }
      ${unknown === "refuse" ? `failure = ${ref(refuseUnknown)}(${ref(new Set(wireNames))}, x, failure);` : ""}
      return failure ?? ${make};
    }`;
  });
  structReaders.add(readerOf(decoder));
  return decoder;
}

export function compileProductDecoder(fields: readonly Field<DecoderK>[], product: Product): Decoder<Whole> {
  const plain = decodeProduct(fields, product);
  if (isAdapted(product)) return plain;
  if (product.form === "struct") return structDecoder(plain, fields, product);
  const base = fields[0] && guardOf(lazyReader(fields[0].instance));
  guarded(readerOf(plain), productGuard(product, !!product.check, base));
  return plain;
}

export function compileSumDecoder(cases: readonly Case<DecoderK>[], sum: Sum<DecoderK>): Decoder<Whole> {
  const plain = decodeSum(cases, sum);
  if (isAdapted(sum)) return plain;
  const readers = cases.map(({ instance }) => lazyReader(instance));
  /** A decoder that tries some short cuts, which are statements that may return, before the plain way. */
  const before = (write: (ref: Ref) => string, fieldDecoder?: Decoder<Whole>): Decoder<Whole> =>
    generated((ref) => `const read = (x) => { ${write(ref)} return ${ref(readerOf(plain))}(x); }`, fieldDecoder);
  const decoder = ((): Decoder<Whole> => {
    switch (sum.form) {
      case "enumeration":
        return plain;
      case "nullable":
        // An object with a field `some` may be the wrapper of a `null`.
        return before(
          (ref) => `if (typeof x === "object" && x !== null && !("some" in x)) return ${ref(readers[1])}(x);`,
          sum.absent === undefined ? optionalField(readers[1]!) : undefined,
        );
      case "union":
      case "tagged": {
        if (isInherited(sum.wireTag) || cases.length > MOST_TESTED) return plain;
        const labels = sum.form === "union" ? cases.map(({ name }) => name) : sum.labels;
        return before((ref) => {
          const tests = labels.map((label, at) => `if (tag === ${ref(label)}) return ${ref(readers[at])}(x);`);
          // The test is slow here, where inputs have many shapes. A struct's reader makes it anyway, with the same issue.
          const areStructs = readers.every((read) => structReaders.has(read));
          return `if (${areStructs ? 'typeof x === "object" && x !== null' : isPlainObject(ref)}) { const tag = x[${ref(sum.wireTag)}]; ${tests.join("")} }`;
        });
      }
      case "oneOf":
        return before((ref) =>
          Object.entries({ array: "Array.isArray(x)", object: isPlainObject(ref) })
            .map(([type, test]) => [test, readers[sum["~soleCase"]("json", type)]] as const)
            .map(([test, read]) => (read ? `if (${test}) return ${ref(read)}(x);` : ""))
            .join(""),
        );
    }
  })();
  guarded(readerOf(decoder), sumGuard(sum, readers.map(guardOf)));
  return decoder;
}

/** The decoder of an optional field, where absence needs no `null`. */
function optionalField(present: Read<Whole>): Decoder<Whole> {
  const read = generate<Read<Whole>>((ref) => `return (x) => x === undefined ? x : ${ref(present)}(x)`);
  return decoderFrom(guarded(read, anyOf([(_, x) => `${x} === undefined`, guardOf(present)])));
}
