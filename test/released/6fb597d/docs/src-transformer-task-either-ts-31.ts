import { type Left } from "kindred-ts";
import { Task } from "kindred-ts";
import { TaskEither } from "kindred-ts";
const parse = (text: string) => TaskEither.from(async () => BigInt(text), () => "not a number" as const);
await parse("x").run(Task.monad).run(); // => Left('not a number')
   
export {};
