// Decoders for descriptions.
import type { Case, Field, Part, Product, Sum, Whole } from "../description/derive.js";
import type { Constant } from "../description/shape.js";
import type { Kind } from "../kind/kind.js";
import { isInherited, readField } from "../support/fields.js";
import { unwrapPresent } from "./absence.js";
import {
  decoderFrom,
  expected,
  failed,
  Failed,
  lazyReader,
  readEach,
  readerOf,
  readRecord,
  readThen,
  type Decoder,
  type Read,
} from "./read.js";

export interface DecoderK extends Kind {
  readonly type: Decoder<this["arg"]>;
}

const oneOf = (labels: readonly Constant[]): Failed =>
  failed(`Expected ${labels.length > 1 ? "one of " : ""}${labels.map((label) => JSON.stringify(label)).join(", ")}`);

export function readTuple<A>(readers: readonly Read<A>[]): Read<A[]> {
  return (input) =>
    Array.isArray(input) && input.length === readers.length
      ? readEach(input, (item, at) => readers[at]!(item))
      : expected(`an array of ${readers.length}`, input);
}

function readFields(fields: readonly Field<DecoderK>[], tag: readonly [string, string] | undefined): Read<Part[]> {
  const names = fields.map(({ name }) => name);
  const ordinary = !names.some(isInherited);
  let readers: Read<Part>[] | undefined;
  return (input) => {
    const record = readRecord(input);
    if (record instanceof Failed) return record;
    readers ??= fields.map(({ instance, optional }) => readerOf(instance, optional));
    const parts = new Array<Part>(names.length);
    let failure = tag && readField(record, tag[0]) !== tag[1] ? oneOf([tag[1]]).under(tag[0]) : undefined;
    for (let at = 0; at < names.length; at++) {
      const name = names[at]!;
      const part = readers[at]!(ordinary ? record[name] : readField(record, name));
      if (!(part instanceof Failed)) parts[at] = part;
      else if ((failure = part.under(name, failure)).full) break;
    }
    return failure ?? parts;
  };
}

export function decodeProduct(fields: readonly Field<DecoderK>[], product: Product): Decoder<Whole> {
  const make = (parts: Part[]): Whole | Failed => {
    try {
      return product.make(parts);
    } catch {
      // A refinement or a class's constructor said no. Its own message might quote the value.
      return failed(`Expected a valid ${product.name}`);
    }
  };
  const readers = fields.map(({ instance }) => lazyReader(instance));
  switch (product.form) {
    case "struct":
      return decoderFrom(readThen(readFields(fields, product.tag), make));
    case "tuple":
      return decoderFrom(readThen(readTuple(readers), make));
    case "wrapper":
      return decoderFrom(readThen(readers[0]!, (part) => make([part])));
    case "constant":
      return decoderFrom((input) => (input === product.label ? make([]) : oneOf([product.label])));
  }
}

export function decodeSum(cases: readonly Case<DecoderK>[], sum: Sum<DecoderK>): Decoder<Whole> {
  const readers = cases.map(({ instance }) => lazyReader(instance));
  if (sum.form === "nullable") {
    const [absent, present] = [readers[0]!, readers[1]!];
    const inField: Read<Whole> = (input) => (input === undefined ? absent(input) : present(input));
    return decoderFrom(
      (input) => (input === null || input === sum.absent ? absent(sum.absent) : present(unwrapPresent(input))),
      sum.absent === undefined ? inField : undefined,
    );
  }
  const labels = sum.form === "union" ? cases.map(({ name }) => name) : sum.labels;
  const byLabel = new Map<unknown, Read<Whole>>(labels.map((label, at) => [label, readers[at]!]));
  if (sum.form === "enumeration")
    return decoderFrom((input) => (byLabel.has(input) ? byLabel.get(input)!(input) : oneOf(labels)));
  return decoderFrom(
    readThen(readRecord, (record) => byLabel.get(readField(record, sum.tag))?.(record) ?? oneOf(labels).under(sum.tag)),
  );
}
