import { constrain, Decoder, enumeration, given, Int, JsonSchema, Str, struct, summon } from "kindred-ts";
import { toJsonSchema, toStandardSchema, typeToken, withDefault } from "kindred-ts";

const Line = struct("Line", {
  size: enumeration("Size", ["s", "l"]),
  count: withDefault(constrain(Int, { min: 1, max: 9, description: "How many" }), 1),
});

toJsonSchema(summon(JsonSchema(Line)));
// => {
//      '$schema': 'https://json-schema.org/draft/2020-12/schema',
//      title: 'Line',
//      type: 'object',
//      properties: {
//        size: { '$ref': '#/$defs/Size' },
//        count: { type: 'integer', minimum: 1, maximum: 9, description: 'How many', default: 1 }
//      },
//      required: [ 'size' ],
//      '$defs': { Size: { title: 'Size', type: 'string', enum: [ 's', 'l' ] } }
//    }
const Link = typeToken("Link")
  .of<URL>()
  .with((Link) => [given(JsonSchema(Link), JsonSchema.of({ type: "string", format: "uri" }))]);
toJsonSchema(summon(JsonSchema(struct("Page", { link: Link, title: Str }))))["properties"];
// => { link: { type: 'string', format: 'uri' }, title: { type: 'string' } }
const schema = toStandardSchema(summon(Decoder(Line)), summon(JsonSchema(Line)));
schema["~standard"].jsonSchema.input({ target: "draft-2020-12" })["title"]; // => 'Line'
