import { type Right } from "kindred-ts";
import { summon } from "kindred-ts";
import { classStruct } from "kindred-ts";
import { Str } from "kindred-ts";
import { Decoder } from "kindred-ts";
const Link = classStruct("URL", { href: Str }, ({ href }) => new URL(href));
summon(Decoder(Link)).decode({ href: "https://example.org/a" }).map((url) => url.pathname); // => Right('/a')
 
export {};
