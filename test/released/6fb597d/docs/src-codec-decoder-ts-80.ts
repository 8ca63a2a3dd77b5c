import { type Left } from "kindred-ts";
import { summon } from "kindred-ts";
import { Either } from "kindred-ts";
import { Str } from "kindred-ts";
import { Decoder } from "kindred-ts";
const link = Decoder.andThen(summon(Decoder(Str)), (text) => Either.try(() => new URL(text)).mapError(() => "Expected a URL"));
link.decode("no").mapError((error) => error.message); // => Left('Expected a URL')
   
export {};
