import { transformSync } from "esbuild";
import { NAMES, shapeCost, shapes } from "../large-programs.js";
import { compareEach } from "../timing.js";

/** The least time that a shape's one summon takes, in ms. Each try declares the program anew, so nothing is cached. */
export async function sample(name, scale) {
  const library = await import("../../dist/joined/index.js");
  const { declarations, call } = shapes[name][2](shapes[name][1] * scale);
  const { code } = transformSync(`({ ${NAMES} }) => { ${declarations}; return () => ${call}; }`, { loader: "ts" });
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- the program that was just generated
  const declare = new Function(`return ${code}`)();
  let least = Infinity;
  for (let tries = 0, until = performance.now() + 400; tries < 3 || performance.now() < until; tries++) {
    const summon = declare(library);
    const start = performance.now();
    if (summon() === undefined) throw new Error(`${name} gave no instance`);
    least = Math.min(least, performance.now() - start);
  }
  return { [`${scale} × the size`]: least };
}

const label = (name) => `${name} (${shapes[name][1]} ${shapes[name][0]}s)`;

export function* tables() {
  const costs = {};
  for (const [name, [, largest]] of Object.entries(shapes)) {
    const row = (costs[label(name)] = { "a tenth, 5.9": shapeCost("5.9", name, largest / 10).cost });
    for (const compiler of ["5.9", "5.4", "7.1"]) row[compiler] = shapeCost(compiler, name, largest).cost;
  }
  yield { title: "A whole program in the checker", unit: "instantiations", ratios: false, rows: costs };

  const times = compareEach(import.meta.url, Object.keys(shapes), [0.1, 1, 10]);
  const rows = Object.fromEntries(Object.entries(times).map(([name, row]) => [label(name), row]));
  yield { title: "Its first summon at run time", unit: "ms", ratios: false, rows };
}
