import { given } from "kindred-ts";
import { typeToken } from "kindred-ts";
import { summon } from "kindred-ts";
import { JsonSchema } from "kindred-ts";
import { toJsonSchema } from "kindred-ts";
const Link = typeToken("Link")
  .of<URL>()
  .with((Link) => [given(JsonSchema(Link), JsonSchema.of({ type: "string", format: "uri" }))]);
toJsonSchema(summon(JsonSchema(Link)))["format"]; // => 'uri'
   
export {};
