import { deepStrictEqual, ok } from "node:assert";
import { alter, damage, modelIn, records } from "../app-model.js";
import { nestedStructCost, sharedModel } from "../model-programs.js";
import { compare, isolated, median, time } from "../timing.js";

const mapFields = (record, f) =>
  Object.fromEntries(Object.entries(record).map(([name, each]) => [name, f(each, name)]));

async function kindred(isCompiled) {
  const K = await import("../../dist/joined/index.js");
  const scope = isCompiled ? (await import("../../dist/joined/compiled.js")).compiled : K.scope();
  const { constrain, Int, Str, optional, nullable, struct, union } = K;
  const pieces = {
    ...{ struct, union, optional, nullable, array: K.Arr, choice: K.enumeration },
    ...{ text: Str, int: Int, number: K.Finite, boolean: K.Bool, textOrInt: K.oneOf(Str, Int) },
    length: (minLength, maxLength) => constrain(Str, { minLength, maxLength }),
    between: (min, max) => constrain(Int, { min, max }),
    matching: (pattern) => constrain(Str, { pattern }),
  };
  return { K, scope, pieces };
}

/** A class of a user's, which does what `Eq` does. */
function ownEq(K) {
  const strictly = { same: (a, b) => a === b };
  const A = K.variable("A");
  return K.typeConstructor("Same")
    .of()
    .with((Same) => [
      ...[K.Str, K.Int, K.Finite, K.Bool].map((type) => K.given(Same(type), strictly)),
      K.rule(Same(K.Arr(A)), [Same(A)], (item) => ({
        same: (a, b) => a.length === b.length && a.every((each, at) => item.same(each, b[at])),
      })),
      K.derive(Same, {
        product: (fields, { every }) => ({ same: every(fields, (instance, x, y) => instance.same(x, y)) }),
        sum: (_, { matchPair }) => ({
          same: matchPair((first, second, a, b) => first === second && first.instance.same(a, b)),
        }),
      }),
    ]);
}

async function ours(isCompiled) {
  const { K, scope, pieces } = await kindred(isCompiled);
  const each = (typeclass, limited) => modelIn(pieces, limited).map((type) => scope.summon(typeclass(type)));
  const [decoders, limited] = [each(K.Decoder), each(K.Decoder, true)];
  return {
    decode: decoders.map(
      ({ decode }) =>
        (input) =>
          decode(input).value,
    ),
    constrained: limited.map(
      ({ decode }) =>
        (input) =>
          decode(input).value,
    ),
    problems: decoders.map(
      ({ decode }) =>
        (input) =>
          decode(input).error.issues,
    ),
    equals: each(K.Eq).map(({ equals }) => equals),
    compare: each(K.Ord).map(({ compare }) => compare),
    hash: each(K.Hash).map(({ hash }) => hash),
    encode: each(K.Encoder).map(({ encode }) => encode),
    own: each(ownEq(K)).map(({ same }) => same),
  };
}

/** What a peer that only decodes gives. `valueOf` and `issuesOf` parse an input by a schema. */
function decoding(pieces, valueOf, issuesOf, prepare = (schema) => schema) {
  const [plain, limited] = [false, true].map((each) => modelIn(pieces, each).map((schema) => prepare(schema)));
  return {
    decode: plain.map((schema) => (input) => valueOf(schema, input)),
    constrained: limited.map((schema) => (input) => valueOf(schema, input)),
    problems: plain.map((schema) => (input) => issuesOf(schema, input)),
  };
}

/** The cases of a union, each with its tag. */
const tagged = (tag, cases, literal, object) =>
  Object.entries(cases).map(([label, fields]) => object({ [tag]: literal(label), ...fields }));

async function zod(mode) {
  const z = await import("zod");
  z.config({ jitless: mode === "jitless" });
  const pieces = {
    ...{ optional: z.optional, nullable: z.nullable, array: z.array, textOrInt: z.union([z.string(), z.int()]) },
    ...{ text: z.string(), int: z.int(), number: z.number(), boolean: z.boolean() },
    struct: (_, fields) => z.object(fields),
    union: (_, tag, cases) => z.discriminatedUnion(tag, tagged(tag, cases, z.literal, z.object)),
    choice: (_, values) => z.enum(values),
    length: (min, max) => z.string().min(min).max(max),
    between: (min, max) => z.int().min(min).max(max),
    matching: (pattern) => z.string().regex(pattern),
  };
  return decoding(
    pieces,
    (schema, input) => schema.safeParse(input).data,
    (schema, input) => schema.safeParse(input).error.issues,
    mode === "compile" ? z.compile : undefined,
  );
}

const libraries = {
  compiled: () => ours(true),
  plain: () => ours(false),
  "z.compile": () => zod("compile"),
  // It checks its input in place and returns that, where the others make a copy with no unknown fields.
  async ArkType() {
    const { type } = await import("arktype");
    const pieces = {
      ...{ text: type.string, int: type("number.integer"), number: type.number, boolean: type.boolean },
      textOrInt: type("string | number.integer"),
      struct: (_, fields) => type(fields),
      union: (_, tag, cases) => type.or(...tagged(tag, cases, type.unit, (fields) => type(fields))),
      array: (item) => item.array(),
      optional: (item) => item.optional(),
      nullable: (item) => item.or("null"),
      choice: (_, values) => type.enumerated(...values),
      length: (min, max) => type.string.atLeastLength(min).atMostLength(max),
      between: (min, max) => type("number.integer").atLeast(min).atMost(max),
      matching: (pattern) => type(pattern),
    };
    const valueOf = (schema, input) => {
      const result = schema(input);
      return result instanceof type.errors ? undefined : result;
    };
    return decoding(pieces, valueOf, (schema, input) => schema(input).map(({ path, message }) => ({ path, message })));
  },
  zod: () => zod("default"),
  "zod, jitless": () => zod("jitless"),
  async valibot() {
    const v = await import("valibot");
    const int = v.pipe(v.number(), v.safeInteger());
    const pieces = {
      ...{ optional: v.optional, nullable: v.nullable, array: v.array, textOrInt: v.union([v.string(), int]) },
      ...{ text: v.string(), int, number: v.pipe(v.number(), v.finite()), boolean: v.boolean() },
      struct: (_, fields) => v.object(fields),
      union: (_, tag, cases) => v.variant(tag, tagged(tag, cases, v.literal, v.object)),
      choice: (_, values) => v.picklist(values),
      length: (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max)),
      between: (min, max) => v.pipe(v.number(), v.safeInteger(), v.minValue(min), v.maxValue(max)),
      matching: (pattern) => v.pipe(v.string(), v.regex(pattern)),
    };
    const valueOf = (schema, input) => {
      const result = v.safeParse(schema, input);
      return result.success ? result.output : undefined;
    };
    return decoding(pieces, valueOf, (schema, input) => v.safeParse(schema, input).issues);
  },
  async "Effect Schema"() {
    const S = await import("effect/Schema");
    const pieces = {
      ...{ optional: S.optionalKey, nullable: S.NullOr, array: S.Array, textOrInt: S.Union([S.String, S.Int]) },
      ...{ text: S.String, int: S.Int, number: S.Finite, boolean: S.Boolean },
      struct: (_, fields) => S.Struct(fields),
      union: (_, tag, cases) => S.Union(tagged(tag, cases, S.Literal, S.Struct)),
      choice: (_, values) => S.Literals(values),
    };
    const model = modelIn(pieces);
    const each = (make) => model.map((schema) => make(schema));
    return { decode: each(S.decodeUnknownSync), equals: each(S.toEquivalence), encode: each(S.encodeSync) };
  },
  async "by hand"() {
    const hand = await import("../by-hand.js");
    return { ...hand, own: hand.equals };
  },
};

/** Throws unless a library gives the right answers, so that none is timed on less work. */
async function verify(library, inputs, copies, faulty) {
  const hand = await import("../by-hand.js");
  inputs.forEach((input, n) => {
    const call = (name, ...args) => library[name]?.[n % 3](...args);
    for (const name of ["decode", "constrained", "encode"])
      if (library[name]) deepStrictEqual(call(name, input), input);
    for (const [name, as = name] of [["equals"], ["own", "equals"], ["compare"], ["hash"]])
      if (library[name]) ok(call(name, input, copies[n]) === hand[as][n % 3](input, copies[n]), name);
    if (library.problems) ok(call("problems", faulty[n]).length > 0);
  });
  ok(library.constrained?.[1]({ ...inputs[1], title: "" }) === undefined);
}

const FIGURES = {
  decode: "decode",
  constrained: "with constraints",
  problems: "failed decode",
  equals: "Eq",
  compare: "Ord",
  hash: "Hash",
  encode: "Encoder",
  own: "a user's Eq",
};

export async function sample(name) {
  const library = await libraries[name]();
  const [inputs, copies, faulty] = [records(), records(alter), records(damage)];
  await verify(library, inputs, copies, faulty);
  const figures = {};
  for (const [job, figure] of Object.entries(FIGURES)) {
    const [byType, all] = [library[job], job === "problems" ? faulty : inputs];
    if (byType) figures[figure] = await time(() => all.map((input, n) => byType[n % 3](input, copies[n])), all.length);
  }
  return figures;
}

/** Milliseconds to summon four classes for a chain of structs of ten fields each, in a fresh process. */
export async function firstSummon(isCompiled, count) {
  const { K, scope } = await kindred(isCompiled);
  const fields = { a: K.Str, b: K.Int, c: K.Bool, d: K.optional(K.Str), e: K.nullable(K.Int), f: K.Arr(K.Str) };
  const types = [];
  for (let at = 0; at < count; at++)
    types.push(
      K.struct(`S${at}`, { ...fields, g: K.Str, h: K.Str, i: K.Finite, parent: at ? K.Arr(types[at >> 1]) : K.Str }),
    );
  const start = performance.now();
  for (const type of types) for (const typeclass of [K.Decoder, K.Encoder, K.Eq, K.Hash]) scope.summon(typeclass(type));
  return performance.now() - start;
}

/** The rows that have any of these columns, with no others. */
function only(rows, columns) {
  const kept = mapFields(rows, (row) =>
    Object.fromEntries(Object.entries(row).filter(([name]) => columns.includes(name))),
  );
  return Object.fromEntries(Object.entries(kept).filter(([, row]) => Object.keys(row).length > 0));
}

export function* tables() {
  const times = compare(import.meta.url, Object.keys(libraries));
  const figures = Object.values(FIGURES);
  yield { title: "Decoding a record", unit: "ns", rows: only(times, figures.slice(0, 3)) };
  yield { title: "Other classes, for a record", unit: "ns", rows: only(times, figures.slice(3)) };
  const summons = mapFields({ compiled: true, plain: false }, (isCompiled) =>
    mapFields({ "100 types": 100, "1,000 types": 1000 }, (count) =>
      median([0, 1, 2, 3, 4].map(() => isolated(import.meta.url, "firstSummon", isCompiled, count))),
    ),
  );
  yield { title: "The first summon of four classes", unit: "ms", rows: summons };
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
