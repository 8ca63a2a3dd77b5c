import { deepGoalCost, givenCosts } from "../given-programs.js";
import { compareEach, time } from "../timing.js";

export async function sample(name, size) {
  const { Arr, given, Option, scope, Show, typeToken } = await import("../../dist/joined/index.js");
  const tokens = Array.from({ length: size }, (_, index) => typeToken(`T${index}`).of());
  const app = scope(...tokens.map((token) => given(Show(token), { show: String })));
  const goals = tokens.map((token) => Show(Arr(Option(token))));
  const native = new Map(goals.map((goal) => [goal, app.summon(goal)]));
  const read = {
    "native Map.get": (at) => native.get(goals[at]),
    "summon, goal held": (at) => app.summon(goals[at]),
    "summon, goal spelled out": (at) => app.summon(Show(Arr(Option(tokens[at])))),
  }[name];
  const all = () => {
    let found = 0;
    for (let index = 0; index < 1000; index++) if (read(index % size) !== undefined) found++;
    return found;
  };
  return { [`${size} givens`]: await time(all, 1000) };
}

const SIZES = [20, 200];

export function* tables() {
  const rows = compareEach(import.meta.url, ["native Map.get", "summon, goal held", "summon, goal spelled out"], SIZES);
  yield { title: "A repeated summon", unit: "ns", rows };

  const costs = {};
  for (const compiler of ["5.4", "5.9", "7.1"]) {
    for (const size of SIZES) {
      const { goal, given } = givenCosts(compiler, size);
      const figures = {
        "a three-level goal": goal,
        "a goal 12 deep": deepGoalCost(compiler, size),
        "a token and its given": given,
      };
      for (const [name, value] of Object.entries(figures)) (costs[name] ??= {})[`${size} givens, ${compiler}`] = value;
    }
  }
  yield { title: "The search in the checker", unit: "instantiations", ratios: false, rows: costs };
}
