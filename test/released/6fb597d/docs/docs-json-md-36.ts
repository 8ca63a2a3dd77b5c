import { Arr, Encoder, Int, Option, summon } from "kindred-ts";

const values = [Option.some(Option.some(1)), Option.some(Option.none), Option.none];
JSON.stringify(summon(Encoder(Arr(Option(Option(Int))))).encode(values)); // => '[1,{"some":null},null]'
