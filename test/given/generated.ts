// Draws search problems. Rules drawn from everything at once would seldom meet, so each problem has one theme.
import fc from "fast-check";
import { owners, tokensIn, type Problem, type ProblemRule } from "./problems.js";

type Drawn = Omit<ProblemRule, "id">;
type Text = fc.Arbitrary<string>;

const pick = (...texts: string[]): Text => fc.constantFrom(...texts);
const apply = (head: Text, ...args: Text[]): Text =>
  fc.tuple(head, ...args).map(([name, ...rest]) => `${name}<${rest.join(", ")}>`);
const weighted = <A>(...choices: [number, fc.Arbitrary<A>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const type = (leaves: string[], depth: number): Text =>
  depth === 0
    ? pick(...leaves)
    : weighted(
        [6, type(leaves, 0)],
        [3, apply(pick("Box"), type(leaves, depth - 1))],
        [1, apply(pick("Pair"), type(leaves, 0), type(leaves, 0))],
      );

const wrapped = (goal: Text, plain = 5): Text =>
  weighted([plain, goal], [4, apply(pick("NotGiven", "MaybeGiven", "ByName", "Outer"), goal)]);

const given = (goal: Text): fc.Arbitrary<Drawn> => goal.map((text) => ({ goal: text, needs: [] }));
const rule = (goal: Text, need: Text, maxLength = 2): fc.Arbitrary<Drawn> =>
  fc.record({ goal, needs: fc.array(need, { minLength: 1, maxLength }) });
const fixed = (goal: string, ...needs: string[]): fc.Arbitrary<Drawn> => fc.constant({ goal, needs });
const sometimesLast = (drawn: fc.Arbitrary<Drawn>) =>
  fc.tuple(drawn, fc.nat(7)).map(([made, die]): Drawn => ({ ...made, fallback: die === 0 }));

/** `always` are in every problem of the theme. A rule goes in one of two scopes, or in its last token's companion. */
function theme(
  drawn: fc.Arbitrary<Drawn>,
  count: number,
  goal: Text,
  always: fc.Arbitrary<Drawn>[] = [],
): fc.Arbitrary<Problem> {
  const rules = fc.tuple(...always, ...Array.from({ length: count }, () => drawn));
  const places = fc.array(fc.nat(2), { minLength: always.length + count, maxLength: always.length + count });
  return fc.tuple(rules, places, goal).map(([made, where, wanted]) => {
    const scopes: ProblemRule[][] = [[], []];
    const companions: Record<string, ProblemRule[]> = {};
    made.forEach((each, at) => {
      const words = tokensIn([each.goal, ...each.needs].join());
      const owner = words.every((word) => word in owners)
        ? Object.keys(owners).findLast((name) => words.includes(name))
        : undefined;
      (scopes[where[at]!] ?? (owner ? (companions[owner] ??= []) : scopes[0]!)).push({ ...each, id: `r${at}` });
    });
    return { scopes, companions, goal: wanted };
  });
}

const classes = pick("C", "C", "C", "D", "E", "F");
const goalOf = (leaves: string[], depth: number, outputs: string[]): Text =>
  weighted([3, apply(classes, type(leaves, depth))], [1, apply(pick("To"), type(leaves, depth), type(outputs, 1))]);

const mixed = theme(
  sometimesLast(
    weighted(
      [6, given(goalOf(["X", "X", "Y", "Y", "A"], 1, ["X", "Y"]))],
      [
        5,
        rule(
          goalOf(["A", "A", "A", "X"], 1, ["B", "Y"]),
          wrapped(goalOf(["A", "A", "A", "B", "X", "Y"], 1, ["B", "B", "A"])),
        ),
      ],
    ),
  ),
  11,
  goalOf(["X", "Y"], 2, ["_", "_", "X"]),
);

const to = (from: string[], outputs: string[]) => apply(pick("To"), type(from, 1), type(outputs, 1));
const outputs = theme(
  weighted(
    [4, given(to(["X", "X", "Y", "A"], ["X", "Y", "A"]))],
    [1, given(pick("To<A, A>", "To<X, Y>", "To<X, X>"))],
    [2, given(apply(pick("C", "D"), type(["X", "Y"], 1)))],
    [2, rule(pick("To<Box<A>, B>", "To<Box<A>, Box<B>>"), pick("To<A, B>"), 1)],
  ),
  7,
  weighted(
    [2, to(["X", "Y"], ["_"])],
    [1, pick("To<Box<X>, Box<_>>", "To<Pair<X, Y>, Pair<_, Y>>")],
    [1, to(["_"], ["X", "Y"])],
    [4, apply(pick("C"), type(["X", "X", "Y"], 1))],
  ),
  [
    fc.record({
      goal: pick("C<A>", "C<A>", "C<Box<A>>"),
      needs: fc.tuple(to(["A"], ["B"]), pick("D<B>", "D<B>", "C<B>", "D<A>")),
    }),
  ],
);

/** Two needs that enter one cycle at different goals, so that an outcome on one path is wrong on the other. */
const ring = pick("C<X>", "C<Y>", "D<X>");
const twoWaysIn = theme(weighted([1, given(ring)], [5, rule(ring, wrapped(ring, 12), 1)]), 5, pick("D<Y>"), [
  fc.record({ goal: pick("D<Y>"), needs: fc.tuple(apply(pick("MaybeGiven"), ring), ring) }),
]);

/** Few goals and many rules: cycles, knots, decorators, and ties that needs break. */
const few = apply(pick("C", "C", "D", "E"), pick("X", "X", "A", "A", "Y", "Box<A>"));
const loops = theme(
  sometimesLast(
    weighted(
      [1, given(few)],
      [3, rule(few, wrapped(few, 4))],
      [2, rule(pick("D<A>"), pick("C<A>", "E<A>", "G<A>"), 1)],
    ),
  ),
  7,
  apply(pick("C", "D"), pick("X", "X", "Box<X>")),
  [given(pick("E<X>", "G<A>"))],
);

const named = [
  "S",
  "U",
  "U",
  "Tree",
  "Tree",
  "List",
  "Wrap",
  "Small",
  "Checked",
  "Level",
  "Yes",
  "Either",
  "Listed",
  "One",
  "Z",
];
const described = weighted(
  [5, pick(...named, "Preset")],
  [3, apply(pick("optional", "nullable", "Page", "Box"), pick(...named, "X"))],
  [1, apply(pick("tuple"), pick(...named), pick("X", "Y"))],
);
const formRule = (names: Text): fc.Arbitrary<Drawn> => fc.record({ goal: names, needs: fc.constant(["C"]) });
const descriptions = theme(
  weighted(
    [
      3,
      formRule(pick("deriveProducts", "deriveUnrefined", "bySupertype", "deriveLater", "bySupertype", "deriveLater")),
    ],
    [3, given(apply(pick("C", "C", "E"), pick("Z", "Z", "Y", "One", "Pair<A, B>", "Pair<A, B>")))],
    [
      2,
      sometimesLast(
        rule(
          apply(pick("C"), pick("A", "Y", "Tree", "U")),
          wrapped(apply(pick("C", "C", "D"), pick("A", "Tree", "U", "X")), 2),
          1,
        ),
      ),
    ],
  ),
  3,
  weighted([9, apply(pick("C"), described)], [1, apply(pick("D"), pick("Listed", "Box<Listed>"))]),
  [
    formRule(pick("derive", "derive", "derive", "deriveProducts")),
    given(pick("C<X>", "C<X>", "E<X>", "D<X>")),
    given(pick("C<Y>", "C<Y>", "C<Y>", "F<Y>", "D<A>")),
    weighted([5, fixed("C<Box<A>>", "C<A>")], [1, fixed("C<Box<A>>", "ByName<C<A>>")], [1, fixed("D<Box<A>>", "D<A>")]),
  ],
);

const constructor = (leaves: string[]): Text =>
  weighted([3, pick(...leaves)], [2, apply(pick("Over"), pick(...leaves))]);
const higher = (leaves: string[], seconds: string[]): Text =>
  weighted([1, apply(pick("M"), constructor(leaves))], [1, apply(pick("ME"), constructor(leaves), pick(...seconds))]);
const higherKinded = theme(
  sometimesLast(
    weighted(
      [4, given(higher(["Box", "Bag", "Pair<X>", "Pair<A>"], ["X", "Y", "A"]))],
      [1, fixed("M<Over<K>>", "M<K>")],
      [1, fixed("ME<Over<K>, A>", "ME<K, A>")],
      [1, rule(higher(["K"], ["A"]), wrapped(higher(["K", "Box"], ["A", "X"])), 1)],
    ),
  ),
  6,
  higher(["Box", "Bag", "Pair<X>"], ["X", "_"]),
);

const genericAt = (item: Text): Text =>
  weighted(
    [5, apply(pick("Rose", "Rose", "Remote", "Page", "Choice", "Sack"), item)],
    [1, apply(pick("Both"), pick("Y", "Z"), item)],
  );
const withinGeneric = weighted(
  [3, genericAt(pick("A", "X", "Z", "Doc"))],
  [2, pick("Z", "Doc", "Box<Rose<A>>", "Box<Rose<X>>", "Bag<X>")],
);
const generics = theme(
  weighted(
    [2, given(apply(pick("C", "E"), withinGeneric))],
    [
      3,
      sometimesLast(
        rule(
          apply(pick("C"), withinGeneric),
          wrapped(apply(pick("C", "C", "D"), pick("X", "Z", "Doc", "Rose<X>", "Rose<Box<X>>"))),
          1,
        ),
      ),
    ],
    [1, fixed("bySupertype", "C")],
  ),
  2,
  apply(
    pick("C"),
    weighted(
      [5, genericAt(pick("X", "X", "Z", "Doc", "Tree"))],
      [3, genericAt(genericAt(pick("X", "Z")))],
      [1, pick("Doc")],
    ),
  ),
  [
    formRule(pick("derive", "derive", "derive", "deriveProducts")),
    given(pick("C<X>", "E<X>")),
    given(pick("C<Y>", "C<Y>", "C<Y>", "C<Y>", "D<Y>")),
    fixed("C<Box<A>>", "C<A>"),
    fixed("C<Bag<A>>", "C<A>"),
    fixed("C<Pair<A, B>>", "C<A>", "C<B>"),
  ],
);

const genericKinds = ["Rose", "Remote", "Page", "Sack", "Sack", "Both<X>", "Both<Y>", "Flipped", "Maybe", "Choice"];
const overKinds = theme(
  sometimesLast(
    weighted(
      [3, given(higher(["Box", "Bag", "Pair<X>", "Pair<A>", "Rose", "Both<A>"], ["X"]))],
      [1, fixed("M<Over<K>>", "M<K>")],
      [1, rule(apply(pick("M"), pick("Bag", "Box", "K")), wrapped(apply(pick("M"), pick(...genericKinds))), 1)],
    ),
  ),
  3,
  apply(pick("M"), constructor(genericKinds)),
  [fixed("deriveK", "M"), given(pick("M<Box>", "M<Box>", "ME<Box, X>")), given(pick("M<Bag>", "M<Pair<A>>"))],
);

/** Each of these lists has types that mostly pair with each other. */
const alike = fc.oneof(
  ...[
    ["S", "S", "Less", "Other", "Wanting"],
    ["U", "Wider", "One"],
    ["Level", "Levels", "Yes", "Str"],
    ["Tree", "Bush", "Less"],
    ["List", "Chain"],
    ["Wrap", "Small", "Checked", "Z", "X", "Y", "optional<Y>"],
    ["Rose<X>", "Rose<Y>", "Rose<Rose<Y>>", "Doc"],
    ["Remote<Z>", "Remote<X>", "Page<Y>", "Page<X>"],
    ["tuple<Y, Z>", "tuple<X, X>", "tuple<X>", "Listed"],
  ].map((types) => fc.tuple(pick(...types), pick(...types))),
  fc.tuple(pick("Renamed"), pick("Wanting", "Less")),
);
const paired = weighted(
  [5, alike.map(([from, to]) => `To<${from}, ${to}>`)],
  [1, alike.map(([from, to]) => `To<Box<${from}>, Box<${to}>>`)],
);
const pairs = theme(
  weighted(
    [2, given(pick("To<Y, X>", "To<Y, Z>", "To<X, Y>", "To<One, Wider>", "To<Wrap, X>", "To<A, X>"))],
    [
      1,
      rule(
        paired.filter((goal) => !goal.includes("Checked")),
        wrapped(weighted([2, paired], [1, pick("To<Y, X>")])),
        1,
      ),
    ],
  ),
  3,
  weighted([12, paired], [1, pick("To<S, _>", "To<_, Less>")]),
  [
    fixed("derivePair", "To"),
    fc.constantFrom(true, true, true, false).map((fallback) => ({ goal: "To<A, A>", needs: [], fallback })),
    fixed("To<Box<A>, Box<B>>", "To<A, B>"),
    fixed("To<Bag<A>, Bag<B>>", "To<A, B>"),
    fixed("To<Pair<A, Y>, Pair<B, Y>>", "To<A, B>"),
    fixed("To<optional<A>, optional<B>>", "To<A, B>"),
  ],
);

/** Services and plain rules for the same few tokens: replacements, wrappers and optional needs. */
const token = pick("C<X>", "C<X>", "C<Y>", "D<X>");
const serviceNeed = weighted([4, token], [1, apply(pick("MaybeGiven"), token)]);
const services = theme(
  weighted(
    [3, given(apply(pick("Service"), token))],
    [4, rule(apply(pick("Service"), weighted([6, token], [1, pick("C<A>")])), serviceNeed)],
    [2, sometimesLast(given(token))],
    [2, rule(token, wrapped(token, 12), 1)],
  ),
  6,
  weighted([5, apply(pick("Service"), token)], [1, token]),
);

/** Our own `Eq`, `Ord` and `Hash`, which are not derived beside one that is given. */
const compared = apply(pick("Eq", "Ord", "Hash"), pick("Name", "Name", "Card", "Known"));
const equality = theme(weighted([2, given(compared)], [1, rule(compared, wrapped(compared), 1)]), 2, compared);

/**
 * For the quick proof: a model that has all that it needs, and then a rule or two that reach deep inside it. They single
 * out a name or an argument, tie, need another class or the model itself, or sit in companions that need each other.
 */
const inner = pick("S", "Tree", "U", "One", "Wrap", "Small", "Y", "Z", "X");
const reached = weighted(
  [4, inner],
  [3, apply(pick("Box", "optional"), weighted([3, inner], [1, pick("A", "Box<A>")]))],
  [2, apply(pick("Pair"), pick("A", "Z", "Wrap"), pick("A", "B", "Y", "Box<B>"))],
  [1, pick("A", "Rose<A>", "Rose<Z>", "Page<Y>")],
);
const reaching = apply(pick("C", "C", "C", "E"), reached);
export const models = theme(
  weighted(
    [2, given(reaching)],
    [2, rule(reaching, wrapped(apply(pick("C", "C", "D"), pick("X", "Y", "Wrap")), 9), 1)],
    [1, rule(apply(pick("C"), inner), wrapped(apply(pick("C"), weighted([3, inner], [1, pick("Model")])), 9), 1)],
    [1, rule(apply(pick("Service"), reaching), pick("C<X>"), 1)],
  ),
  2,
  apply(
    pick("C"),
    pick(
      "Model",
      "Model",
      "Box<Model>",
      "S",
      "Box<Tree>",
      "Pair<Z, Y>",
      "tuple<U, Wrap>",
      "List",
      "Rose<Z>",
      "Page<Rose<Y>>",
    ),
  ),
  [
    fixed("derive", "C"),
    fixed("bySupertype", "C"),
    given(pick("C<X>", "E<X>")),
    given(pick("C<Y>")),
    fixed("C<Box<A>>", "C<A>"),
    fixed("C<Pair<A, B>>", "C<A>", "C<B>"),
  ],
);

/** A number of problems, the same ones each time. Descriptions get two shares, since they have the most forms. */
export function generatedProblems(count: number): Problem[] {
  const themes = [
    mixed,
    outputs,
    loops,
    twoWaysIn,
    descriptions,
    descriptions,
    higherKinded,
    services,
    equality,
    models,
    generics,
    overKinds,
    pairs,
  ];
  const drawn = themes.map((each, at) =>
    fc.sample(each, { seed: 20_261_225 + at, numRuns: Math.ceil(count / themes.length), unbiased: true }),
  );
  return Array.from({ length: count }, (_, at) => drawn[at % themes.length]![Math.floor(at / themes.length)]!);
}
