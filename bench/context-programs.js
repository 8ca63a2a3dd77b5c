import { instantiations, times } from "./checker.js";

// Each program declares `size` keys of a type of their own, sets them in one chain, and reads each back.
export const contextPrograms = {
  "kindred-ts": (size) => `import { Context, namedKey } from "kindred-ts";
${times(size, (n) => `const k${n} = namedKey("k${n}").of<{ v${n}: number }>();`)}
const c0 = Context.empty();
${times(size, (n) => `const c${n + 1} = c${n}.set(k${n}, { v${n}: 1 });`)}
${times(size, (n) => `c${size}.get(k${n}).v${n}.toFixed();`)}`,
};

/** Instantiations for each key beyond the first. */
export function contextCost(compiler, size, program = contextPrograms["kindred-ts"]) {
  return Math.round((instantiations(compiler, program(size)) - instantiations(compiler, program(1))) / (size - 1));
}
