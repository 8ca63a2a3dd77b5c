// Recursion schemes write the walk over a tree once. A job then says only what happens at one node.
// These walk by `Eval`, so a tree of any depth takes no stack.
import { Eval, generic, Num, summon, Traversable, union, type Apply, type EvalK, type Kind } from "kindred-ts";

/** A tree whose nodes have the shape `F`. */
interface Tree<F extends Kind> {
  readonly node: Apply<F, Tree<F>>;
}

/** Splits a seed into a node of smaller seeds, works those out, and joins their results: a hylomorphism. */
function refold<F extends Kind, Seed, A>(
  nodes: Traversable<F>,
  split: (seed: Seed) => Apply<F, Seed>,
  join: (node: Apply<F, A>) => A,
): (seed: Seed) => A {
  const walk = (seed: Seed): Eval<A> =>
    Eval.defer(() => nodes.traverse<EvalK, Seed, A>(Eval.monad, split(seed), walk)).map(join);
  return (seed) => walk(seed).run();
}

/** Reduces a tree from its leaves up: a catamorphism. */
const fold =
  <F extends Kind>(nodes: Traversable<F>) =>
  <A>(join: (node: Apply<F, A>) => A) =>
    refold<F, Tree<F>, A>(nodes, (tree) => tree.node, join);

/** Grows a tree from its root down: an anamorphism. */
const unfold =
  <F extends Kind>(nodes: Traversable<F>) =>
  <Seed>(split: (seed: Seed) => Apply<F, Seed>) =>
    refold<F, Seed, Tree<F>>(nodes, split, (node) => ({ node }));

/** One node of a formula. Its children are of any type: subtrees, seeds or results. */
const Formula = generic("Formula").as((Child) =>
  union("Formula", "tag", {
    number: { value: Num },
    "+": { left: Child, right: Child },
    "*": { left: Child, right: Child },
  }),
);

/** How to visit a node's children is derived from the description. */
const formulas = summon(Traversable(Formula));

const evaluate = fold(formulas)<number>((node) => {
  if (node.tag === "number") return node.value;
  return node.tag === "+" ? node.left + node.right : node.left * node.right;
});

const print = fold(formulas)<string>((node) =>
  node.tag === "number" ? String(node.value) : `(${node.left} ${node.tag} ${node.right})`,
);

/** The numbers of a range, joined by one operator. The tree leans to one side, so it is as deep as the range is long. */
const series = (tag: "+" | "*") =>
  unfold(formulas)<readonly [from: number, to: number]>(([from, to]) =>
    from === to ? { tag: "number", value: from } : { tag, left: [from, to - 1], right: [to, to] },
  );

const factorial = series("*")([1, 5]);
console.log(`${print(factorial)} = ${evaluate(factorial)}`);
console.log(`1 + … + 50000 = ${evaluate(series("+")([1, 50_000]))}`);
