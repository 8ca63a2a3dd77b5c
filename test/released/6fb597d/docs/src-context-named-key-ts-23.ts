import { Context } from "kindred-ts";
import { namedKey } from "kindred-ts";
const user = namedKey("user").of<string>();
Context.empty().set(user, "Ada").get(user); // => 'Ada'
 
export {};
