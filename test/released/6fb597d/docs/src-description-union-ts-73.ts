import { type Right } from "kindred-ts";
import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { literal } from "kindred-ts";
import { union } from "kindred-ts";
import { Int } from "kindred-ts";
import { Str } from "kindred-ts";
import { Decoder } from "kindred-ts";
const Success = struct("Success", { ok: literal(true), id: Int });
const Failure = struct("Failure", { ok: literal(false), reason: Str });
summon(Decoder(union("Reply", "ok", [Success, Failure]))).decode({ ok: true, id: 7 }); // => Right({ ok: true, id: 7 })
 
export {};
