import { summon } from "kindred-ts";
import { Str } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { checkLaws } from "kindred-ts/laws";
import { lawsOf } from "kindred-ts/laws";
const law = lawsOf<string>("Normalizer");
const idempotence = law("idempotence", ["value"], (text) => [text.trim().trim(), text.trim()]);
await checkLaws([idempotence], summon(Arbitrary(Str))); // => undefined
 
export {};
