// What clients send. Each description gives a type and a decoder.
import { Int, optional, Str, struct, type Decoder } from "kindred-ts";

export const NewCustomer = struct("NewCustomer", { name: Str });
export const NewOrder = struct("NewOrder", { item: Str, quantity: optional(Int) });

export function parse<A>(decoder: Decoder<A>, input: unknown): A {
  const result = decoder.decode(input);
  if (result.tag === "left") throw result.error;
  return result.value;
}
