// Our JSON Schemas in the tools that read them. Those need Node, so these tests are not among the portable ones.
import { Validator } from "@seriousme/openapi-schema-validator";
import { generateText, Output, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import Fastify from "fastify";
import * as K from "kindred-ts";
import { Arr, Decoder, Int, JsonSchema, nullable, Str, struct, summon, toJsonSchema, withDefault } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { describe, expect, expectTypeOf, it } from "vitest";
import { encode, found } from "../codec/helpers.js";
import { everyModel, Odd, Shape } from "../codec/models.js";
import { realModels } from "../codec/real-models.js";
import { mixedModels, overlappingModels } from "../codec/schema-models.js";
import { untyped } from "../support.js";

// `Odd` has fields named `__proto__` and `constructor`, which Fastify refuses in any body.
const models = [...everyModel, ...realModels, ...mixedModels, ...overlappingModels].filter((model) => model !== Odd);
const named = models.map((model) => [String(model), model] as const);

/** Random values of a model, as we write them. */
const samplesOf = (model: K.TypeToken<any>): K.Json[] =>
  fc
    .sample(found(Arbitrary(model)), { seed: 7, numRuns: 25 })
    .map((value) => JSON.parse(JSON.stringify(encode(model, value))));

const quiet = { allowUnionTypes: true, validateFormats: false, ownProperties: true };

describe("the AI SDK", () => {
  type Reply = Awaited<ReturnType<MockLanguageModelV3["doGenerate"]>>;
  const answering = (content: Reply["content"][number]) =>
    new MockLanguageModelV3({
      doGenerate: {
        content: [content],
        finishReason: { unified: content.type === "text" ? "stop" : "tool-calls", raw: undefined },
        usage: {
          inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
          outputTokens: { total: 1, text: 1, reasoning: 0 },
        },
        warnings: [],
      },
    });

  const Trip = struct("Trip", { toCity: Str, days: withDefault(Int, 2) }, { rename: { toCity: "to_city" } });
  const inputSchema = K.toStandardSchema(summon(Decoder(Trip)), summon(JsonSchema(Trip)));
  const book = tool({
    inputSchema,
    execute: (trip) => (expectTypeOf(trip).toEqualTypeOf<K.TypeOf<typeof Trip>>(), `${trip.toCity}: ${trip.days}`),
  });
  const calling = (input: string) => answering({ type: "tool-call", toolCallId: "1", toolName: "book", input });

  it("shows a tool's schema to the model, and runs the tool on the decoded input", async () => {
    const model = calling('{"to_city":"Oslo"}');
    const { toolResults } = await generateText({ model, prompt: "Go", tools: { book } });
    expect(toolResults).toMatchObject([{ output: "Oslo: 2" }]);
    expect(model.doGenerateCalls[0]!.tools).toMatchObject([
      { inputSchema: { $schema: "http://json-schema.org/draft-07/schema#", type: "object", required: ["to_city"] } },
    ]);
  });

  it("does not run a tool on an input that the decoder refuses", async () => {
    const { content } = await generateText({ model: calling('{"to_city":7}'), prompt: "Go", tools: { book } });
    expect(content.at(-1)).toMatchObject({ type: "tool-error", error: expect.stringContaining("Expected a string") });
  });

  /** The model's answer as the SDK decodes it, and the schema that the SDK sent. */
  async function ask(type: K.TypeToken<any>, answer: K.Json) {
    const model = answering({ type: "text", text: JSON.stringify(answer) });
    const schema = K.toStandardSchema(found(Decoder(type)), found(JsonSchema(type)));
    const { output } = await generateText({ model, prompt: "Go", output: Output.object({ schema }) });
    const format = model.doGenerateCalls[0]!.responseFormat;
    return { output, fits: new Ajv(quiet).compile(untyped(format).schema) };
  }

  it("takes a union as structured output, and the schema that it closes still accepts each case", async () => {
    const { output, fits } = await ask(Shape, { kind: "circle", radius: "Infinity" });
    expect(output).toEqual({ kind: "circle", radius: Infinity });
    expect([{ kind: "dot" }, { kind: "square", side: 1 }, { kind: "square" }].map((json) => fits(json))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it.each(named)("sends a schema that accepts what we write for %s", async (_, model) => {
    const samples = samplesOf(model).filter((json) => !JSON.stringify(json).includes("__proto__"));
    const { fits } = await ask(struct("Answer", { value: model }), { value: samples[0]! });
    expect(samples.filter((value) => !fits({ value }))).toEqual([]);
  });
});

describe("Fastify", () => {
  /** A route that validates its body and serializes it again, both by the type's schema. */
  function echo(type: K.TypeToken<any>) {
    const schema = () => toJsonSchema(found(JsonSchema(type)), { target: "draft-07" });
    const app = Fastify({ onProtoPoisoning: "ignore", ajv: { customOptions: { allowUnionTypes: true } } });
    let validated: unknown;
    app.post("/", { schema: { body: schema(), response: { 200: schema() } } }, ({ body }) => (validated = body));
    return async (payload: object) => {
      const reply = await app.inject({ method: "POST", url: "/", payload });
      return { status: reply.statusCode, validated, serialized: reply.json() };
    };
  }

  it("keeps null, and the values that it could take for null, with no option set", async () => {
    const body = toJsonSchema(summon(JsonSchema(struct("Item", { note: nullable(Str), price: nullable(Int) }))), {
      target: "draft-07",
    });
    const app = Fastify().post("/", { schema: { body, response: { 200: body } } }, (request) => request.body);
    for (const payload of [
      { note: null, price: null },
      { note: "", price: 0 },
    ])
      expect((await app.inject({ method: "POST", url: "/", payload })).json()).toEqual(payload);
  });

  it("refuses what the decoder refuses, and fills in a default", async () => {
    const post = echo(struct("Drawing", { shapes: Arr(Shape), scale: withDefault(Int, 1) }));
    expect(await post({ shapes: [{ kind: "circle" }] })).toMatchObject({ status: 400 });
    expect(await post({ shapes: [] })).toMatchObject({ status: 200, validated: { shapes: [], scale: 1 } });
  });

  it("still reads numbers from a query string", async () => {
    const Query = struct("Query", { ratio: K.Num, limit: nullable(Int) });
    const querystring = toJsonSchema(summon(JsonSchema(Query)), { target: "draft-07" });
    const app = Fastify().get("/", { schema: { querystring } }, (request) => request.query);
    expect((await app.inject("/?ratio=1.5&limit=")).json()).toEqual({ ratio: 1.5, limit: null });
  });

  it.each(named)("validates and serializes what we write for %s, and changes nothing", async (_, model) => {
    const post = echo(struct("Body", { value: model }));
    // Fastify checks `format: "date-time"`, which has no years outside 0 to 9999.
    for (const value of samplesOf(model).filter((json) => !/"[+-]\d{6}-/.test(JSON.stringify(json))))
      expect(await post({ value })).toEqual({ status: 200, validated: { value }, serialized: { value } });
  });
});

describe("an OpenAPI validator", () => {
  const documentOf = (schemas: object) => ({
    openapi: "3.1.0",
    info: { title: "Shop", version: "1" },
    components: { schemas },
  });

  it("takes components whose types have names outside ASCII, and resolves their references", async () => {
    const Item = struct("Item", { size: K.enumeration("Größe", ["s"]), maker: struct("会社", { name: Str }) });
    const validator = new Validator();
    expect(await validator.validate(documentOf(K.toOpenApiSchemas({ Item: summon(JsonSchema(Item)) })))).toEqual({
      valid: true,
    });
    expect(validator.resolveRefs()).toHaveProperty("components.schemas.Item.properties", {
      size: expect.objectContaining({ title: "Größe", const: "s" }),
      maker: expect.objectContaining({ title: "会社", required: ["name"] }),
    });
  });

  it("takes all the models as one set, in which each accepts what we write for it", async () => {
    const instances = models.map((model, at) => [`Model${at}`, found(JsonSchema(model))] as const);
    const document = documentOf(K.toOpenApiSchemas(Object.fromEntries(instances)));
    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
    const ajv = new Ajv2020({ ...quiet, strictSchema: false }).addSchema(document, "api");
    for (const [at, model] of models.entries()) {
      const fits = ajv.compile({ $ref: `api#/components/schemas/Model${at}` });
      expect(
        samplesOf(model).filter((json) => !fits(json)),
        String(model),
      ).toEqual([]);
    }
  });
});
