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

/** A pipeline of `size` steps, half made by `around`. Each needs the key before it and adds one, and the handler reads all. */
function pipelineProgram(size) {
  const step = (n) =>
    n % 2 === 0
      ? `around({ needs: [k${n}], adds: [k${n + 1}] }, async (c, next) => next(c.set(k${n + 1}, { v${n + 1}: c.get(k${n}).v${n} })))`
      : `middleware({ needs: [k${n}], adds: [k${n + 1}] }, async (c) => c.get(k${n}).v${n} ? c.set(k${n + 1}, { v${n + 1}: 1 }) : { answer: 0 })`;
  return `import { around, middleware, namedKey, pipeline } from "kindred-ts";
${times(size + 1, (n) => `const k${n} = namedKey("k${n}").of<{ v${n}: number }>();`)}
${times(size, (n) => `const s${n} = ${step(n)};`)}
export const route = pipeline<typeof k0, number>()${times(size, (n) => `.use(s${n})`)}
  .handle((c) => Math.max(${times(size, (n) => `c.get(k${n}).v${n}`, ", ")}));`;
}

/** For each size, the instantiations for each step beyond the first two. */
export function stepCosts(compiler, sizes) {
  const [base, ...totals] = [2, ...sizes].map((size) => instantiations(compiler, pipelineProgram(size)));
  return totals.map((total, at) => Math.round((total - base) / (sizes[at] - 2)));
}
