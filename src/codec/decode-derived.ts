// Decoders for descriptions.
import type { Case, Field, Part, Product, Sum, Whole } from "../given/description/derive.js";
import type { Constant } from "../given/description/shape.js";
import type { ConstK } from "../kind/combinators.js";
import type { Kind } from "../kind/kind.js";
import { fieldGetter, isInherited, readField } from "../support/fields.js";
import type { Constructor } from "../given/token/constructor.js";
import { define } from "../given/token/define.js";
import { callAsField, isField, readPresent } from "./absence.js";
import {
  decoderFrom,
  expected,
  failed,
  Failed,
  failedWith,
  lazyReader,
  readEach,
  readerOf,
  readRecord,
  readThen,
  type Decoder,
  type OwnDecoder,
  type Read,
} from "./read.js";

export interface DecoderK extends Kind {
  readonly type: Decoder<this["arg"]>;
}

/** A product's fields, or the readers of a sum's cases. */
type Inside = { readonly fields?: readonly Field<DecoderK>[]; readonly cases?: readonly Read<Whole>[] };

/** Wraps the derived reader of a description. */
export type AdaptReader = (read: Read<Whole>, type: Product | Sum<DecoderK>, inside: Inside) => Read<Whole>;

/**
 * A private typeclass, through which a scope can wrap every derived decoder. `fromText` has an instance, which turns a
 * `URLSearchParams` into a record before a struct is read. It cannot use `derive` for that, since a scope's rule would
 * also replace the decoders that users give their own types.
 */
export const ReaderAdapter: Constructor<"<ReaderAdapter>", ConstK<AdaptReader>> = define({
  name: "<ReaderAdapter>",
  takes: ["type"],
});

export const isAdapted = (type: Product | Sum<DecoderK>): boolean => type.trySummon(ReaderAdapter).tag === "some";

function adapted(read: Read<Whole>, type: Product | Sum<DecoderK>, inside: Inside): Read<Whole> {
  const adapter = type.trySummon(ReaderAdapter);
  return adapter.tag === "some" ? adapter.value(read, type, inside) : read;
}

/** The failure for an input that is none of these constants. */
export function noneOf(labels: readonly Constant[]): (input: unknown) => Failed {
  const bound = Object.freeze(labels.map((label) => label ?? null));
  const message = `Expected ${bound.length > 1 ? "one of " : ""}${bound.map((each) => JSON.stringify(each)).join(", ")}`;
  return (input) => failed(input === undefined ? "missing" : "choice", message, bound);
}

export function readTuple<A>(readers: readonly Read<A>[]): Read<A[]> {
  return (input) =>
    Array.isArray(input) && input.length === readers.length
      ? readEach(input, (item, at) => readers[at]!(item))
      : expected(`an array of ${readers.length}`, input);
}

/** Reads what a record holds under a field's name, which is `undefined` where the field is missing. */
export function fieldReader({ instance, optional, default: fallback }: Field<DecoderK>): Read<Part> {
  const own: OwnDecoder<Part> = instance;
  const ofField = optional ? own["~fieldDecoder"] : undefined;
  const whole = readerOf(ofField ?? own);
  const read: Read<Part> =
    optional && !ofField ? (input) => (input === null ? callAsField(whole, input) : whole(input)) : whole;
  return fallback ? (input) => (input === undefined ? fallback.make() : read(input)) : read;
}

/** Adds to `earlier` an issue for each field of a record that is not known. */
export function refuseUnknown(known: ReadonlySet<unknown>, record: object, earlier?: Failed): Failed | undefined {
  let failure = earlier;
  for (const name of Object.keys(record))
    if (!known.has(name) && (failure = failed("unknown", "Unknown field").under(name, failure)).full) break;
  return failure;
}

export type StructProduct = Product & { readonly form: "struct" };

/** For a struct whose values are plain objects with no name like `__proto__`: which fields are left out when absent. */
export function omitsOf(fields: readonly Field<DecoderK>[], product: StructProduct): readonly boolean[] | undefined {
  const { tag, "~omits": omits } = product;
  return fields.some(({ name }) => isInherited(name)) || (tag && isInherited(tag[0])) ? undefined : omits;
}

function structReader(
  fields: readonly Field<DecoderK>[],
  product: StructProduct,
  make: (parts: Part[]) => Whole | Failed,
): Read<Whole> {
  const { tag, wireTag, unknown } = product;
  const [names, labels] = [fields.map(({ wireName }) => wireName), fields.map(({ name }) => name)];
  const ordinary = !names.some(isInherited);
  const known = unknown === "refuse" && new Set([...names, wireTag]);
  const [labelOf, wrongTag] = [tag && fieldGetter(wireTag!), tag && noneOf([tag[1]])];
  const omits = omitsOf(fields, product);
  let readers: Read<Part>[] | undefined;
  return (input) => {
    const record = readRecord(input);
    if (record instanceof Failed) return record;
    readers ??= fields.map(fieldReader);
    // Cast boundary, by `any`: with `omits`, each field goes straight into the value, as `make` would put it.
    const parts: any = omits ? {} : [];
    if (omits && tag) parts[tag[0]] = tag[1];
    const label = labelOf?.(record);
    let failure = label === tag?.[1] ? undefined : wrongTag!(label).under(wireTag!);
    for (let at = 0; at < names.length; at++) {
      const name = names[at]!;
      const part = readers[at]!(ordinary ? record[name] : readField(record, name));
      if (part instanceof Failed) {
        if ((failure = part.under(name, failure)).full) break;
      } else if (!omits) parts.push(part);
      else if (part !== undefined || !omits[at]) parts[labels[at]!] = part;
    }
    if (known) failure = refuseUnknown(known, record, failure);
    return failure ?? (omits ? parts : make(parts));
  };
}

function productReader(fields: readonly Field<DecoderK>[], product: Product): Read<Whole> {
  const make = (parts: Part[]): Whole | Failed => {
    try {
      return product.make(parts);
    } catch {
      // A class's constructor threw, or the `from` of a `via`. Its own message might quote the value.
      return failed("test", `Expected a valid ${product.name}`);
    }
  };
  switch (product.form) {
    case "struct":
      return structReader(fields, product, make);
    case "tuple":
      return readThen(readTuple(fields.map(({ instance }) => lazyReader(instance))), make);
    case "wrapper": {
      if (product.converts) return readThen(lazyReader(fields[0]!.instance), (part) => make([part]));
      const [{ check }, read] = [product, lazyReader(fields[0]!.instance)];
      const checked: Read<Part> = (input) => {
        const part = read(input);
        const violations = part instanceof Failed ? undefined : check!(part);
        return violations ? failedWith(violations) : part;
      };
      // Cast boundary: a wrapper's value is that of its one field. `make` would only check it again, and return it.
      return (check ? checked : read) as Read<unknown> as Read<Whole>;
    }
    case "constant": {
      const [{ label }, value] = [product, make([])];
      const wrong = noneOf([label]);
      return (input) => (input === label ? value : wrong(input));
    }
  }
}

export function decodeProduct(fields: readonly Field<DecoderK>[], product: Product): Decoder<Whole> {
  return decoderFrom(adapted(productReader(fields, product), product, { fields }));
}

/** The failure for an input that no member of a `oneOf` reads: it is another literal, or of another type. */
function noMember({ jsonTypes, literals }: Sum<DecoderK> & { readonly form: "oneOf" }): (input: unknown) => Failed {
  return (input) =>
    literals.some((literal) => literal !== null && typeof literal === typeof input)
      ? noneOf([...new Set(literals)])(input)
      : expected([...new Set(jsonTypes.flat())].join(" or "), input);
}

function sumReader(readers: readonly Read<Whole>[], names: readonly string[], sum: Sum<DecoderK>): Read<Whole> {
  /** A reader that passes the input to the case with this label. A wrong label is reported under the field `under`. */
  const byLabel = (labels: readonly Constant[], under?: string) => {
    const table = new Map<unknown, Read<Whole>>(labels.map((label, at) => [label, readers[at]!]));
    const wrong = noneOf(labels);
    return (label: unknown, input: unknown): Whole | Failed => {
      const read = table.get(label);
      return read ? read(input) : under === undefined ? wrong(label) : wrong(label).under(under);
    };
  };
  switch (sum.form) {
    case "nullable": {
      const [{ absent }, readAbsent, read] = [sum, readers[0]!, readers[1]!];
      return (input) =>
        input === absent || (input === null && !isField(input)) ? readAbsent(absent) : readPresent(read, input, absent);
    }
    case "enumeration": {
      const read = byLabel(sum.labels);
      return (input) => read(input, input);
    }
    case "union":
    case "tagged": {
      const read = byLabel(sum.form === "union" ? names : sum.labels, sum.wireTag);
      const untagged = sum.form === "tagged" ? sum.labels[sum.defaultCase ?? -1] : undefined;
      const labelOf = fieldGetter(sum.wireTag);
      return (input) => {
        const record = readRecord(input);
        if (record instanceof Failed) return record;
        const label = labelOf(record);
        return read(label === undefined ? untagged : label, record);
      };
    }
    case "oneOf": {
      const read: Read<Whole> = (input) => (readers[sum.indexFor(input)] ?? noMember(sum))(input);
      return (input) => sum.remembering(read, input);
    }
  }
}

export function decodeSum(cases: readonly Case<DecoderK>[], sum: Sum<DecoderK>): Decoder<Whole> {
  const readers = cases.map(({ instance }) => lazyReader(instance));
  const names = cases.map(({ name }) => name);
  const isOptional = sum.form === "nullable" && sum.absent === undefined;
  return decoderFrom(
    adapted(sumReader(readers, names, sum), sum, { cases: readers }),
    isOptional ? decoderFrom((input) => readers[input === undefined ? 0 : 1]!(input)) : undefined,
  );
}
