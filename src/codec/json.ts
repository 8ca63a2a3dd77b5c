import { Dict } from "../data/dict.js";
import { nullable } from "../given/description/nullable.js";
import { orderedGivens, type Ordered } from "../data/instance/primitive.js";
import { companion, fillIn } from "../given/token/define.js";
import { given } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { showBy } from "../typeclass/show.js";
import { bareJson } from "./bare.js";
import { Decoder } from "./decoder.js";
import { Encoder } from "./encoder.js";
import type { Json as JsonValue } from "./json-type.js";
import { compareJson, hashJson, readJson } from "./json-value.js";
import { decoderFrom, Failed, readRecord, readThen } from "./read.js";
import { EncodeError, encoderFrom } from "./write.js";

/** A value that `JSON.stringify` writes without loss. */
export type Json = JsonValue;

const equals = (a: Json, b: Json): boolean => compareJson(a, b) === 0;

const instances: Ordered<Json> = {
  eq: Object.freeze({ equals }),
  ord: Object.freeze({ equals, compare: (a: Json, b: Json) => compareJson(a, b) }),
  hash: Object.freeze({ equals, hash: (json: Json) => hashJson(json) }),
  show: showBy((json) => JSON.stringify(json)),
};

const decoder = decoderFrom(readJson);

const encoder = encoderFrom((json: Json) => {
  const result = readJson(json);
  if (result instanceof Failed) throw new EncodeError("Json", result.issues[0]!.path);
  return json;
});

const readObject = readThen(readRecord, (record) => {
  const result = readJson(record);
  // Cast boundary: `readJson` found that each field is JSON.
  return result instanceof Failed ? result : (record as Readonly<Record<string, Json>>);
});

// The derived instances of `nullable` would take `{ "some": null }` in the data for the wrapper of `absence.ts`.
// `nullable(Json)` and `nullable(Dict(Json))` need no wrapper, so they get instances that keep the data as it is.
const token = fillIn(bareJson).with((Self) => [
  ...orderedGivens(Self, instances),
  given(Decoder(Self), decoder),
  given(Encoder(Self), encoder),
  given(Decoder(nullable(Self)), decoder),
  given(Encoder(nullable(Self)), encoder),
  given(
    Decoder(nullable(Dict(Self))),
    decoderFrom((input) => (input === null ? null : readObject(input))),
  ),
  given(Encoder(nullable(Dict(Self))), encoder),
]);

export interface JsonCompanion extends Named<typeof token>, Ordered<Json> {}

/**
 * Any JSON value, kept exactly as it came. Comparison ignores the order of an object's fields.
 *
 * @example
 * summon(Decoder(struct("Event", { payload: Json }))).decode({ payload: [1, null] }); // => Right({ payload: [ 1, null ] })
 */
export const Json: JsonCompanion = companion<JsonCompanion, typeof token>(token, instances);
