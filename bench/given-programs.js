import { instantiations, times } from "./checker.js";

/** A scope of `size` tokens with a given each, and `summons` three-level goals that share no leaf. */
function program(size, summons, more = "") {
  return `import { Arr, given, Option, scope, Show, typeToken, union } from "kindred-ts";
${times(size, (n) => `const T${n} = typeToken("T${n}").of<{ t${n}: string }>();`)}
export const app = scope(${times(size, (n) => `given(Show(T${n}), { show: (value) => value.t${n} })`, ",\n")});
${times(summons, (n) => `app.summon(Show(Arr(Option(T${n}))));`)}
${more}`;
}

export function givenCosts(compiler, size) {
  const [empty, one, eleven] = [program(1, 1), program(size, 1), program(size, 11)].map((text) =>
    instantiations(compiler, text),
  );
  return { goal: Math.round((eleven - one) / 10), given: Math.round((one - empty) / (size - 1)), first: empty };
}

/** What one more line adds to a program with a scope of this size, after the lines `before`. */
const costOf = (line, compiler, size, before = "") =>
  instantiations(compiler, program(size, 1, before + line)) - instantiations(compiler, program(size, 1, before));

export const deepGoalCost = (compiler, size) =>
  costOf(`app.summon(Show(${"Arr(Option(".repeat(6)}T1${"))".repeat(6)}));`, compiler, size);

/** The cost of a second union. The first also pays, once, for finding the rule that derives a union's cases. */
export function derivedGoalCost(compiler, size) {
  const line = (n) => `app.summon(Show(union("U${n}", "kind", { one: { t: T1 }, many: { ts: Arr(T${n}) } })));`;
  return costOf(line(3), compiler, size, line(2));
}
