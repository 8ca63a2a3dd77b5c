import { type Right } from "kindred-ts";
import { Either } from "kindred-ts";
import { StateT } from "kindred-ts";
const take = StateT.from((stock: number) => (stock > 0 ? Either.right([stock - 1, "tea"] as const) : Either.left("sold out")));
take.run(Either.monad(), 1); // => Right([ 0, 'tea' ])
   
export {};
