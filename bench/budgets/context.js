import { contextCost, stepCosts } from "../context-programs.js";

export function* figures() {
  for (const compiler of ["5.9", "7.1"])
    yield [`${compiler}: a context's key, of 500`, contextCost(compiler, 500), 104];
  const [ofTen, ofForty] = stepCosts("7.1", [10, 40]);
  yield ["7.1: a pipeline's step, of 40", ofForty, 900];
  yield ["7.1: a pipeline's step, of 40 against 10", ofForty / ofTen, 1.1];
}
