import { nestedStructCost, sharedModel } from "../model-programs.js";
import { compare, time } from "../timing.js";

// Parsed from text, as real input is, so that equal strings are not the same string.
const order = (n) =>
  JSON.parse(
    JSON.stringify({
      id: n,
      paid: n % 2 === 0,
      customer: {
        name: `Customer number ${n}`,
        email: `customer${n}@example.org`,
        address: { street: `${n} Long Street`, city: "Example City" },
      },
      lines: [1, 2, 3].map((count) => ({ sku: `SKU-${n}-00000${count}`, count, price: count * 1.5 })),
    }),
  );

const libraries = {
  async "kindred-ts"() {
    const { Arr, Bool, Decoder, Eq, Int, Num, Str, struct, summon } = await import("../../dist/joined/index.js");
    const customer = struct("Customer", {
      name: Str,
      email: Str,
      address: struct("Address", { street: Str, city: Str }),
    });
    const Order = struct("Order", {
      id: Int,
      paid: Bool,
      customer,
      lines: Arr(struct("Line", { sku: Str, count: Int, price: Num })),
    });
    const [decoder, eq] = [summon(Decoder(Order)), summon(Eq(Order))];
    return { decode: (input) => decoder.decode(input).value, equals: (a, b) => eq.equals(a, b) };
  },
  async valibot() {
    const v = await import("valibot");
    const int = v.pipe(v.number(), v.safeInteger());
    const customer = v.object({
      name: v.string(),
      email: v.string(),
      address: v.object({ street: v.string(), city: v.string() }),
    });
    const Order = v.object({
      id: int,
      paid: v.boolean(),
      customer,
      lines: v.array(v.object({ sku: v.string(), count: int, price: v.number() })),
    });
    return { decode: (input) => v.safeParse(Order, input).output };
  },
  async "Effect Schema"() {
    const S = await import("effect/Schema");
    const customer = S.Struct({
      name: S.String,
      email: S.String,
      address: S.Struct({ street: S.String, city: S.String }),
    });
    const Order = S.Struct({
      id: S.Int,
      paid: S.Boolean,
      customer,
      lines: S.Array(S.Struct({ sku: S.String, count: S.Int, price: S.Number })),
    });
    return { decode: S.decodeUnknownSync(Order), equals: S.toEquivalence(Order) };
  },
  "zod 4, which uses new Function": () => zod(false),
  "zod 4, jitless": () => zod(true),
  // The floor for code that learns field names at run time: it reads each field of both values, and compares nothing.
  "reading by name, by hand"() {
    const reader = (sample) => {
      if (typeof sample !== "object") return undefined;
      if (Array.isArray(sample)) {
        const item = reader(sample[0]);
        return (a, b) => a.reduce((read, each, at) => read + item(each, b[at]), 0);
      }
      const [names, inner] = [Object.keys(sample), Object.values(sample).map(reader)];
      return (a, b) => {
        let read = 0;
        for (let at = 0; at < names.length; at++) {
          const x = a[names[at]];
          const y = b[names[at]];
          read += inner[at] ? inner[at](x, y) : Number(x !== undefined && y !== undefined);
        }
        return read;
      };
    };
    const read = reader(order(0));
    return { equals: (a, b) => read(a, b) > 0 && a.id === b.id };
  },
  "by hand": () => ({
    equals: (a, b) =>
      a.id === b.id &&
      a.paid === b.paid &&
      a.customer.name === b.customer.name &&
      a.customer.email === b.customer.email &&
      a.customer.address.street === b.customer.address.street &&
      a.customer.address.city === b.customer.address.city &&
      a.lines.length === b.lines.length &&
      a.lines.every(
        (line, at) =>
          line.sku === b.lines[at].sku && line.count === b.lines[at].count && line.price === b.lines[at].price,
      ),
  }),
};

async function zod(jitless) {
  const z = await import("zod");
  z.config({ jitless });
  const customer = z.object({
    name: z.string(),
    email: z.string(),
    address: z.object({ street: z.string(), city: z.string() }),
  });
  const Order = z.object({
    id: z.int(),
    paid: z.boolean(),
    customer,
    lines: z.array(z.object({ sku: z.string(), count: z.int(), price: z.number() })),
  });
  return { decode: (input) => Order.safeParse(input).data };
}

export async function sample(name) {
  const { decode, equals } = await libraries[name]();
  const [orders, copies] = [0, 1].map(() => Array.from({ length: 100 }, (_, n) => order(n)));
  if (decode && JSON.stringify(decode(orders[1])) !== JSON.stringify(orders[1]))
    throw new Error(`${name} decodes wrongly`);
  if (equals && (!equals(orders[1], copies[1]) || equals(orders[1], copies[3])))
    throw new Error(`${name} compares wrongly`);
  return {
    ...(decode && { decode: await time(() => orders.map((each) => decode(each)), 100) }),
    ...(equals && { equals: await time(() => orders.every((each, at) => equals(each, copies[at])), 100) }),
  };
}

export function* tables() {
  yield { title: "A nested record of 15 values", unit: "ns", rows: compare(import.meta.url, Object.keys(libraries)) };
  const rows = {};
  for (const compiler of ["5.4", "5.9", "7.1"]) {
    const [half, whole] = [50, 100].map((size) => sharedModel(compiler, size));
    rows[compiler] = {
      "3 × 30 fields, Eq": nestedStructCost(compiler, "Eq"),
      "3 × 30 fields, Decoder": nestedStructCost(compiler, "Decoder"),
      "50 structs": half.instantiations,
      "100 structs": whole.instantiations,
      "50 structs, d.ts bytes": half.bytes,
      "100 structs, d.ts bytes": whole.bytes,
    };
  }
  yield { title: "Derivation in the checker", unit: "instantiations", ratios: false, rows };
}
