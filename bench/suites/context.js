import { contextCost, contextPrograms, stepCosts } from "../context-programs.js";
import { times } from "../checker.js";

const effect = (declare) => (size) => `import * as Context from "../../../bench/node_modules/effect/dist/Context.js";
${times(size, declare)}
const c0 = Context.empty();
${times(size, (n) => `const c${n + 1} = Context.add(c${n}, K${n}, { v${n}: 1 });`)}
${times(size, (n) => `Context.get(c${size}, K${n}).v${n}.toFixed();`)}`;

export function* tables() {
  const programs = [
    ...["5.4", "5.9", "7.1"].map((compiler) => ["kindred-ts", compiler, contextPrograms["kindred-ts"]]),
    [
      "Effect, named keys",
      "5.9",
      effect((n) => `class K${n} extends Context.Service<K${n}, { v${n}: number }>()("k${n}") {}`),
    ],
    ["Effect, unnamed keys", "5.9", effect((n) => `const K${n} = Context.Service<{ v${n}: number }>("k${n}");`)],
  ];
  const row = (compiler, program) =>
    Object.fromEntries([50, 200, 500].map((size) => [`${size} keys`, contextCost(compiler, size, program)]));
  const rows = Object.fromEntries(
    programs.map(([name, compiler, program]) => [`${String(name)}, ${String(compiler)}`, row(compiler, program)]),
  );
  yield {
    title: "A context in the checker: declare, set and read each key",
    unit: "instantiations a key",
    ratios: false,
    rows,
  };

  const sizes = [10, 40, 160];
  const stepRow = (compiler) =>
    Object.fromEntries(stepCosts(compiler, sizes).map((cost, at) => [`${sizes[at]} steps`, cost]));
  yield {
    title: "A pipeline in the checker: declare and use each step, with its key",
    unit: "instantiations a step",
    ratios: false,
    rows: Object.fromEntries(["5.4", "5.9", "7.1"].map((compiler) => [compiler, stepRow(compiler)])),
  };
}
