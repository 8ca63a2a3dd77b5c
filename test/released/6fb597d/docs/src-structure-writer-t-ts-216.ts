import { type Some } from "kindred-ts";
import { Option } from "kindred-ts";
import { WriterT } from "kindred-ts";
const step = WriterT.tell("start").flatMap(() => WriterT.lift(Option.some(1)));
step.run(Option.monad); // => Some([ [ 'start' ], 1 ])
   
export {};
