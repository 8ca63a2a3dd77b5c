import { appCost } from "../app-program.js";

export function* tables() {
  const rows = {};
  for (const compiler of ["5.4", "5.9", "6.0", "7.1"]) {
    const costs = [25, 50, 100].map((modules) => [`${modules} modules`, appCost(compiler, modules)]);
    rows[compiler] = {
      ...Object.fromEntries(costs.map(([name, cost]) => [name, cost.instantiations])),
      "seconds for 100": costs[2][1].seconds,
    };
  }
  yield {
    title: "An app that uses maps, contexts, givens and derivation in every module",
    unit: "instantiations",
    ratios: false,
    rows,
  };
}
