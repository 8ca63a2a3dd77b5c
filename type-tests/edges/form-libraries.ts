// A decoder's Standard Schema fits the form libraries, with no type argument and no `any`.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { FormApi } from "@tanstack/form-core";
import { Arr, Decoder, JsonSchema, Str, struct, summon, toStandardSchema, type TypeOf } from "kindred-ts";
import { useForm } from "react-hook-form";
import { expectTypeOf, it } from "../lesson.js";

const Post = struct("Post", { name: Str, tags: Arr(Str) });
type Post = TypeOf<typeof Post>;
const schema = toStandardSchema(summon(Decoder(Post)));
const defaultValues: { name: string; tags: string[] } = { name: "", tags: [] };

it("fits TanStack Form, whose values keep their type", () => {
  expectTypeOf(new FormApi({ defaultValues, validators: { onChange: schema } }).state.values).toEqualTypeOf<
    typeof defaultValues
  >();
  const stated = toStandardSchema<Post, typeof defaultValues>(summon(Decoder(Post)));
  new FormApi({ defaultValues, validators: { onChange: stated } });
});

it("fits react-hook-form, whose handler gets the decoded value", () => {
  useForm({ resolver: standardSchemaResolver(schema) }).handleSubmit((post) =>
    expectTypeOf(post).toEqualTypeOf<Post>(),
  );
  useForm({ defaultValues, resolver: standardSchemaResolver(schema) });
});

it("still tells a client what to send", () => {
  const typed = toStandardSchema<Post, Post>(summon(Decoder(Post)), summon(JsonSchema(Post)));
  expectTypeOf<StandardSchemaV1.InferInput<typeof schema>>().toBeUnknown();
  expectTypeOf<StandardSchemaV1.InferInput<typeof typed>>().toEqualTypeOf<Post>();
  expectTypeOf(typed).toExtend<StandardJSONSchemaV1<Post, Post>>();
});

it("binds an input type that is stated", () => {
  const text = toStandardSchema<string, string>(summon(Decoder(Str)), summon(JsonSchema(Str)));
  expectTypeOf(text).toExtend<StandardSchemaV1<string, string>>();
  // @ts-expect-error 'string' is not assignable to type '{ other: number; }'
  text satisfies StandardSchemaV1<{ other: number }, string>;
});

it("takes the specification's options", () => {
  const standard = toStandardSchema(summon(Decoder(Post)), summon(JsonSchema(Post)))["~standard"];
  standard.jsonSchema.output({ target: "draft-07", libraryOptions: {} });
  void standard.validate({}, { libraryOptions: {} });
});
