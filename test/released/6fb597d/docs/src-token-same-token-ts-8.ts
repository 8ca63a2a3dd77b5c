import { type Some } from "kindred-ts";
import { sameToken } from "kindred-ts";
import { type TypeToken } from "kindred-ts";
import { Num } from "kindred-ts";
import { Option } from "kindred-ts";
const optionOf = <A>(token: TypeToken<A>): TypeToken<Option<A>> => Option(token);
sameToken(optionOf(Num), Option(Num))?.coerce(Option.some(1)); // => Some(1)
 
export {};
