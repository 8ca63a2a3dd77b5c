import { type Some } from "kindred-ts";
import { Task } from "kindred-ts";
import { Option } from "kindred-ts";
import { OptionT } from "kindred-ts";
const find = (id: number) => OptionT.from(Task.pure(id === 1 ? Option.some("Ada") : Option.none));
await find(2).orElse(() => find(1)).run(Task.monad).run(); // => Some('Ada')
   
export {};
