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

/** An order with one or two faults, in places that vary. */
function damaged(n) {
  const made = order(n);
  if (n % 4 === 0) made.id = String(n);
  if (n % 4 === 1) delete made.customer.address.city;
  if (n % 4 >= 2) made.lines[n % 3].count = null;
  if (n % 4 === 3) made.paid = "yes";
  return made;
}

/** An order of the right types that breaks one constraint. */
const oversold = () => ({ ...order(1), lines: [{ sku: "SKU-1", count: 101, price: 1 }] });

const SKU = /^SKU-[\d-]+$/;

/** The order's schema in one library. `parts` has that library's spelling of each piece. */
function orderOf({ object, array, boolean, text, name, sku, id, count, price }) {
  const customer = object("Customer", { name, email: text, address: object("Address", { street: text, city: text }) });
  return object("Order", { id, paid: boolean, customer, lines: array(object("Line", { sku, count, price })) });
}

/** The pieces with no constraints. */
const plain = (text, int, number) => ({ text, name: text, sku: text, id: int, count: int, price: number });

// Each gives `decode` and `constrained`, which return the value, and `problems`, which returns the list of issues.
const libraries = {
  async "kindred-ts"() {
    const K = await import("../../dist/joined/index.js");
    const { constrain, Decoder, Int, Num, Str, summon } = K;
    const parts = { object: K.struct, array: K.Arr, boolean: K.Bool, ...plain(Str, Int, Num) };
    const Order = orderOf(parts);
    const Checked = orderOf({
      ...parts,
      name: constrain(Str, { minLength: 1, maxLength: 80 }),
      sku: constrain(Str, { pattern: SKU }),
      count: constrain(Int, { min: 1, max: 100 }),
      price: constrain(K.Finite, { min: 0 }),
    });
    const [decoder, checked, eq] = [summon(Decoder(Order)), summon(Decoder(Checked)), summon(K.Eq(Order))];
    return {
      decode: (input) => decoder.decode(input).value,
      constrained: (input) => checked.decode(input).value,
      problems: (input) => decoder.decode(input).error.issues,
      equals: (a, b) => eq.equals(a, b),
    };
  },
  async valibot() {
    const v = await import("valibot");
    const object = (_, fields) => v.object(fields);
    const int = v.pipe(v.number(), v.safeInteger());
    const parts = { object, array: v.array, boolean: v.boolean(), ...plain(v.string(), int, v.number()) };
    const Order = orderOf(parts);
    const Checked = orderOf({
      ...parts,
      name: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
      sku: v.pipe(v.string(), v.regex(SKU)),
      count: v.pipe(v.number(), v.safeInteger(), v.minValue(1), v.maxValue(100)),
      price: v.pipe(v.number(), v.finite(), v.minValue(0)),
    });
    const valueOf = (result) => (result.success ? result.output : undefined);
    return {
      decode: (input) => valueOf(v.safeParse(Order, input)),
      constrained: (input) => valueOf(v.safeParse(Checked, input)),
      problems: (input) => v.safeParse(Order, input).issues,
    };
  },
  async "Effect Schema"() {
    const S = await import("effect/Schema");
    const object = (_, fields) => S.Struct(fields);
    const Order = orderOf({ object, array: S.Array, boolean: S.Boolean, ...plain(S.String, S.Int, S.Number) });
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
  const object = (_, fields) => z.object(fields);
  const parts = { object, array: z.array, boolean: z.boolean(), ...plain(z.string(), z.int(), z.number()) };
  const Order = orderOf(parts);
  const Checked = orderOf({
    ...parts,
    name: z.string().min(1).max(80),
    sku: z.string().regex(SKU),
    count: z.int().min(1).max(100),
    price: z.number().min(0),
  });
  return {
    decode: (input) => Order.safeParse(input).data,
    constrained: (input) => Checked.safeParse(input).data,
    problems: (input) => Order.safeParse(input).error.issues,
  };
}

export async function sample(name) {
  const { decode, constrained, problems, equals } = await libraries[name]();
  const [orders, copies, faulty] = [order, order, damaged].map((make) =>
    Array.from({ length: 100 }, (_, n) => make(n)),
  );
  // One pair in four differs, in its last field.
  for (let at = 0; at < 100; at += 4) copies[at].lines[2].price = 0;
  for (const read of [decode, constrained])
    if (read && JSON.stringify(read(orders[1])) !== JSON.stringify(orders[1]))
      throw new Error(`${name} decodes wrongly`);
  if (constrained?.(oversold()) !== undefined) throw new Error(`${name} misses a constraint`);
  if (problems && problems(faulty[3]).length !== 2) throw new Error(`${name} misses a problem`);
  if (equals && (!equals(orders[1], copies[1]) || equals(orders[1], copies[3])))
    throw new Error(`${name} compares wrongly`);
  const each = (inputs, work) => time(() => inputs.map((input, at) => work(input, at)), inputs.length);
  return {
    ...(decode && { decode: await each(orders, (input) => decode(input)) }),
    ...(constrained && { "with constraints": await each(orders, constrained) }),
    ...(problems && { "failed decode": await each(faulty, problems) }),
    ...(equals && { equals: await each(orders, (input, at) => equals(input, copies[at])) }),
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
