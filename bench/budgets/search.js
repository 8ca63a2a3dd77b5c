import { appCost } from "../app-program.js";
import { deepGoalCost, derivedGoalCost, givenCosts } from "../given-programs.js";
import { nestedStructCost, sharedModel } from "../model-programs.js";

export function* figures() {
  for (const compiler of ["5.9", "7.1"]) {
    const { goal, given } = givenCosts(compiler, 200);
    yield [`${compiler}: a three-level goal among 200 givens`, goal, 2000];
    yield [`${compiler}: a token and its given`, given, 400];
    yield [`${compiler}: three nested structs of 30 fields`, nestedStructCost(compiler, "Decoder"), 15_000];
  }
  yield ["7.1: a goal 12 deep, among 200 givens", deepGoalCost("7.1", 200), 8000];
  yield [
    "7.1: a derived goal among 200 givens, against 20",
    derivedGoalCost("7.1", 200) / derivedGoalCost("7.1", 20),
    1.01,
  ];
  const [half, whole] = [50, 100].map((size) => sharedModel("7.1", size));
  yield ["7.1: declarations of 100 structs, against 50", whole.bytes / half.bytes, 2.1];
  const [small, large] = [50, 100].map((modules) => appCost("7.1", modules).instantiations);
  yield ["7.1: an app of 100 modules, against 50", large / small, 2.1];
}
