import { type Left } from "kindred-ts";
import { Either } from "kindred-ts";
Either.fromPredicate(-1, (n) => n > 0, (n) => `${n} is too small`); // => Left('-1 is too small')
   
export {};
