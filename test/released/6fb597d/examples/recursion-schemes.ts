// Recursion schemes write the walk over a tree once. A job then says only what happens at one node.
// These walk by `Eval`, so a tree of any depth takes no stack.
import { Eval, Traversable, type Apply, type EvalK, type Kind } from "kindred-ts";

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
const fold = <F extends Kind, A>(nodes: Traversable<F>, join: (node: Apply<F, A>) => A) =>
  refold<F, Tree<F>, A>(nodes, (tree) => tree.node, join);

/** Grows a tree from its root down: an anamorphism. */
const unfold = <F extends Kind, Seed>(nodes: Traversable<F>, split: (seed: Seed) => Apply<F, Seed>) =>
  refold<F, Seed, Tree<F>>(nodes, split, (node) => ({ node }));

/** One node of a formula. Its children are of any type: subtrees, seeds or results. */
type Formula<Child> =
  | { readonly tag: "number"; readonly value: number }
  | { readonly tag: "+" | "*"; readonly left: Child; readonly right: Child };

interface FormulaK extends Kind {
  readonly type: Formula<this["arg"]>;
}

const formulas = Traversable.make<FormulaK>({
  traverse: (effect, node, f) =>
    node.tag === "number"
      ? effect.pure(node)
      : effect.map2(f(node.left), f(node.right), (left, right) => ({ tag: node.tag, left, right })),
});

const evaluate = fold<FormulaK, number>(formulas, (node) => {
  if (node.tag === "number") return node.value;
  return node.tag === "+" ? node.left + node.right : node.left * node.right;
});

const print = fold<FormulaK, string>(formulas, (node) =>
  node.tag === "number" ? String(node.value) : `(${node.left} ${node.tag} ${node.right})`,
);

/** The numbers of a range, joined by one operator. The tree leans to one side, so it is as deep as the range is long. */
const series = (tag: "+" | "*") =>
  unfold<FormulaK, readonly [from: number, to: number]>(formulas, ([from, to]) =>
    from === to ? { tag: "number", value: from } : { tag, left: [from, to - 1], right: [to, to] },
  );

const factorial = series("*")([1, 5]);
console.log(`${print(factorial)} = ${evaluate(factorial)}`);
console.log(`1 + … + 50000 = ${evaluate(series("+")([1, 50_000]))}`);
