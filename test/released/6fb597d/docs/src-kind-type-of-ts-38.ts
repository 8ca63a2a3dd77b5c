import { typeArg } from "kindred-ts";
import { type TypeArg } from "kindred-ts";
const fill = <T, Name extends string>(_type: TypeArg<T>, name: Name): [Name, T[]] => [name, []];
const dates: ["dates", Date[]] = fill(typeArg<Date>(), "dates");
 
export {};
