// What generic descriptions and `Convert` cost the checker.
import { instantiations, times } from "./checker.js";

const IMPORTS = `import { Arr, Convert, DateTime, Decoder, generic, given, Int, newtypeOf, optional, recursive, scope, Str, struct, summon, type Kind } from "kindred-ts";`;

/** The cost of each of `count` more copies of `one`, which leaves out what a program pays once. */
function costOfEach(compiler, one, count = 10) {
  const cost = (size) => instantiations(compiler, `${IMPORTS}\n${times(size, one)}`);
  return Math.round((cost(count + 1) - cost(1)) / count);
}

/** Declaring a tree, and summoning its decoder: as a plain recursive type, and as a generic one at `Int`. */
export function treeCosts(compiler) {
  const plain = (n) => `interface T${n} { readonly value: number; readonly children: readonly T${n}[] }
const T${n} = recursive("T${n}").of<T${n}>().as((self) => struct("T${n}", { value: Int, children: Arr(self) }));
summon(Decoder(T${n}));`;
  const generic = (n) => `interface T${n}<A> { readonly value: A; readonly children: readonly T${n}<A>[] }
interface K${n} extends Kind { readonly type: T${n}<this["arg"]> }
const T${n} = generic("T${n}").of<K${n}>().as((A, self) => struct("T${n}", { value: A, children: Arr(self) }));
summon(Decoder(T${n}(Int)));`;
  return { plain: costOfEach(compiler, plain), generic: costOfEach(compiler, generic) };
}

/** For each of `size` rows that hold earlier ones: the cost of converting them to replies. `wanting` adds a field with no source. */
export function convertCost(compiler, size, wanting = false) {
  const held = (at, prefix) =>
    [...new Set([at - 1, at >> 1])]
      .filter((n) => n >= 0 && n < at)
      .map((n) => `s${n}: Arr(${prefix}${n})`)
      .join(", ");
  const pair = (
    at,
  ) => `const R${at} = struct("R${at}", { id: Id, at: DateTime, secret: Str, note: optional(Str), ${held(at, "R")} });
const D${at} = struct("D${at}", { id: Str, at: Int, note: optional(Str), ${wanting && at === 0 ? "email: Str" : held(at, "D")} });`;
  const model = `${IMPORTS}\nconst Id = newtypeOf("Id", Str);\n${times(size, pair)}
const app = scope(given(Convert(DateTime, Int), (date) => date.getTime()));`;
  const summoned = `${model}\n${wanting ? "// @ts-expect-error" : ""}\napp.summon(Convert(R${size - 1}, D${size - 1}));`;
  return Math.round(instantiations(compiler, summoned) / size);
}
