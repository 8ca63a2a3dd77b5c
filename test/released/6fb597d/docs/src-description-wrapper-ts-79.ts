import { type None } from "kindred-ts";
import { type Some } from "kindred-ts";
import { refine } from "kindred-ts";
import { Int } from "kindred-ts";
const Port = refine("Port", Int, (n) => n > 0 && n < 65536);
[Port.from(80), Port.from(0), Port.from(1.5)]; // => [ Some(80), None, None ]
 
export {};
