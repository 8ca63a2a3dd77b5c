import { cycleErrorCost, shapeCost, shapes } from "../large-programs.js";

const perUnit = { rule: 2250, type: 3000, case: 600 };

// 7.1 counts much as 5.9 does, in a fraction of the time. `npm run bench -- large-programs` has all three compilers.
export function* figures() {
  for (const [name, [unit, largest]] of Object.entries(shapes)) {
    const [small, large] = [largest / 10, largest].map((size) => shapeCost("7.1", name, size));
    yield [
      `7.1: ${name}, for each ${String(unit)} of ${Number(largest)}`,
      Math.round(large.cost / large.count),
      perUnit[unit],
    ];
    yield [`7.1: ${name}, at ten times the size`, large.cost / small.cost, 12];
  }
  yield ["7.1: the error for a cycle through 200 rules", cycleErrorCost("7.1"), 350_000];
}
