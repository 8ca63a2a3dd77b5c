import { contextCost } from "../context-programs.js";

export function* figures() {
  for (const compiler of ["5.9", "7.1"])
    yield [`${compiler}: a context's key, of 500`, contextCost(compiler, 500), 104];
}
