import { Context } from "kindred-ts";
import { namedKey } from "kindred-ts";
const locale = namedKey("locale").of<string>();
Context.empty().set(locale, "en").get(locale); // => 'en'
 
export {};
