import { summon } from "kindred-ts";
import { constrain } from "kindred-ts";
import { Str } from "kindred-ts";
import { JsonSchema } from "kindred-ts";
import { toJsonSchema } from "kindred-ts";
toJsonSchema(summon(JsonSchema(constrain(Str, { maxLength: 80 }))));
// => { '$schema': 'https://json-schema.org/draft/2020-12/schema', type: 'string', maxLength: 80 }
 
export {};
