import { sValidator } from "@hono/standard-validator";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { FormApi } from "@tanstack/form-core";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import {
  Decoder,
  Either,
  fromStandardSchema,
  given,
  Int,
  struct,
  summon,
  toStandardSchema,
  typeToken,
  type TypeOf,
} from "kindred-ts";
import * as v from "valibot";
import { describe, expect, expectTypeOf, it } from "vitest";
import { z } from "zod";
import { untyped } from "../support.js";

const Order = struct("Order", { count: Int });
const schema = toStandardSchema(summon(Decoder(Order)));
const problem = { path: ["count"], message: "Expected an integer, got string", code: "type" };

describe("a decoder as a Standard Schema", () => {
  it("has the specification's type and results", () => {
    const standard: StandardSchemaV1<unknown, TypeOf<typeof Order>> = schema;
    expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<{ readonly count: number }>();
    expect(standard["~standard"]).toMatchObject({ version: 1, vendor: "kindred-ts" });
    expect([{ count: 1 }, { count: "1" }].map((input) => standard["~standard"].validate(input))).toStrictEqual([
      { value: { count: 1 } },
      { issues: [problem] },
    ]);
  });

  it("validates a Hono route", async () => {
    const app = new Hono().post("/", sValidator("json", schema), (context) =>
      context.json(context.req.valid("json").count + 1),
    );
    const post = (count: unknown) =>
      app.request("/", {
        method: "POST",
        body: JSON.stringify({ count }),
        headers: { "content-type": "application/json" },
      });
    const refused = await post("1");
    expect([await (await post(1)).json(), refused.status, await refused.json()]).toMatchObject([
      2,
      400,
      { error: [problem] },
    ]);
  });

  it("validates a tRPC procedure", async () => {
    const t = initTRPC.create({ allowOutsideOfServer: true });
    const caller = t.router({ next: t.procedure.input(schema).query(({ input }) => input.count + 1) }).createCaller({});
    expect(await caller.next({ count: 1 })).toBe(2);
    await expect(caller.next({ count: "1" })).rejects.toMatchObject({
      code: "BAD_REQUEST",
      cause: { issues: [problem] },
    });
  });

  it("validates a TanStack form", async () => {
    const onChange = toStandardSchema<TypeOf<typeof Order>, { count: string }>(summon(Decoder(Order)));
    const form = new FormApi({ defaultValues: { count: "1" }, validators: { onChange } });
    form.mount();
    await form.validate("change");
    expect(form.state.errorMap.onChange).toEqual({ count: [problem] });
  });
});

describe.each([
  ["zod", z.object({ to: z.array(z.email()) })],
  ["valibot", v.object({ to: v.array(v.pipe(v.string(), v.email())) })],
])("a %s schema as a decoder", (vendor, foreign) => {
  const Mail = typeToken("Mail")
    .of<{ to: string[] }>()
    .with((self) => [given(Decoder(self), fromStandardSchema<{ to: string[] }>(foreign))]);
  const decoder = summon(Decoder(struct("Job", { mail: Mail })));

  it("serves as a field, with its paths under ours, and keeps the value out of the error's message", () => {
    expect(decoder.decode({ mail: { to: ["a@example.org"] } })).toEqual(
      Either.right({ mail: { to: ["a@example.org"] } }),
    );
    expect(decoder.decode({ mail: { to: ["secret"] } }).mapError(({ issues, message }) => [issues, message])).toEqual(
      Either.left([
        [{ path: ["mail", "to", 0], message: expect.stringContaining("Invalid email"), code: "schema", vendor }],
        `mail.to[0]: Rejected by the ${vendor} schema`,
      ]),
    );
  });
});

it("reports an asynchronous schema, and a failure with no issues", () => {
  expect(
    fromStandardSchema(z.string().refine(async () => true))
      .decode("a")
      .mapError(String),
  ).toEqual(Either.left("DecodeError: The zod schema threw, or is asynchronous, and a decoder cannot wait"));
  expect(
    fromStandardSchema({ "~standard": { version: 1, vendor: "mute", validate: () => ({ issues: [] }) } })
      .decode(1)
      .mapError(String),
  ).toEqual(Either.left("DecodeError: Rejected by the mute schema"));
  expect(() => untyped(fromStandardSchema)({})).toThrow("Argument 'schema' must be a Standard Schema of version 1");
});
