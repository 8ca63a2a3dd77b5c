// Chapter 17 and those after it.
import type { Answers } from "./answer.js";

export const further: Answers = {
  "17-1": {
    wrong: [
      `const lists = scope(
        given(Length(Pair(Str, Nil), Next(Zero)), () => ({ previous: 0 as const })),
        given(Length(Pair(Num, Pair(Str, Nil)), Next(Next(Zero))), () => ({ previous: { previous: 0 as const } })),
      );`,
    ],
    right: {
      "(list) => ({ previous: length(list[1]) })":
        "([, tail]) => { const previous = length(tail); return { previous }; }",
    },
  },
  "17-2": {
    wrong: [
      {
        "given(Half(Zero, Zero), (zero) => zero),":
          "given(Half(Zero, Zero), (zero) => zero), given(Half(Next(Zero), Zero), (): 0 => 0),",
      },
    ],
    right: {
      "(n) => ({ previous: half(n.previous.previous) })":
        "({ previous: { previous } }) => ({ previous: half(previous) })",
    },
  },
  "18-1": {
    wrong: [{ "monad.flatMap(counter.read, (count) => counter.write(count + 1))": "counter.write(1)" }],
    right: {
      "const bump": 'import { gen } from "kindred-ts"; const bump',
      "monad.flatMap(counter.read, (count) => counter.write(count + 1))":
        "gen(monad, function* (bind) { yield* bind(counter.write(1 + (yield* bind(counter.read)))); })",
    },
  },
  "18-2": {
    wrong: [{ "writeLine(step.text)": "Task.pure(undefined)" }],
    right: `function toTask<A>(step: Dialog<A>): Task<A> {
      if (step.tag === "ask") return readLine.map((line) => step.is.coerce(line));
      return writeLine(step.text).map((done) => step.is.coerce(done));
    }`,
  },
  "19-1": {
    wrong: [{ "fold(functor, step, child)": "fold(functor, step, tree)" }],
    right: `function fold<F extends Kind, A>(functor: Functor<F>, step: (layer: Apply<F, A>) => A, tree: Fix<F>): A {
      const walk = ({ layer }: Fix<F>): A => step(functor.map(layer, walk));
      return walk(tree);
    }`,
  },
  "19-2": {
    wrong: [{ "tree: child": "tree" }],
    right: `function foldWithTrees<F extends Kind, A>(functor: Functor<F>, step: (layer: Apply<F, Done<F, A>>) => A) {
      const done = (tree: Fix<F>): Done<F, A> => ({ tree, result: step(functor.map(tree.layer, done)) });
      return (tree: Fix<F>) => done(tree).result;
    }`,
  },
  "20-1": {
    wrong: [{ "inner.set(outer.get(whole), part)": "outer.get(whole)" }],
    right: `function compose<A, B, C>({ get, set }: Lens<A, B>, inner: Lens<B, C>): Lens<A, C> {
      return { get: (a) => inner.get(get(a)), set(a, c) { const b = get(a); return set(a, inner.set(b, c)); } };
    }`,
  },
  "20-2": {
    wrong: [
      "const ends: Traversal<Span, Date> = (applicative, span) => applicative.pure(span);",
      { "(from, to)": "(to, from)" },
    ],
    right: `const ends = <F extends Kind>(F: Applicative<F>, { from, to }: Span, visit: (date: Date) => Apply<F, Date>) =>
      F.map2(visit(from), visit(to), (first: Date, second: Date): Span => ({ to: second, from: first }));`,
  },
  "21-1": {
    wrong: [
      { "body: A": "body: Int" },
      { "const Reply": 'import { Num } from "kindred-ts"; const Reply', "status: Int": "status: Num" },
    ],
    right:
      'import { genericStruct } from "kindred-ts"; const Reply = genericStruct("Reply", (body) => ({ body, status: Int }));',
  },
  "21-2": {
    wrong: [{ "post: A, replies: Arr(Thread)": "replies: Arr(Thread), post: A" }],
    right: {
      '(A, Thread) => struct("Thread", { post: A, replies: Arr(Thread) })':
        '(post, self) => { const replies = Arr(self); return struct("Thread", { post, replies }); }',
    },
  },
  "21-3": {
    wrong: [
      { "firstOf(fields,": "firstOf(fields.toReversed()," },
      { "caseOf(whole).instance.find(whole, pick)": "Option.none" },
    ],
    right: {
      "({ get, instance }) => instance.find(get(whole), pick)":
        "(field) => { const part = field.get(whole); return field.instance.find(part, pick); }",
    },
  },
  "22-1": {
    wrong: [
      "const toReply = (team: TypeOf<typeof Team>): TypeOf<typeof TeamReply> => ({ ...team, founded: team.founded.toJSON() });",
    ],
    right: `const dates = scope(given(Convert(DateTime, Str), (date) => new Date(date.valueOf()).toJSON()));
      function toReply(team: TypeOf<typeof Team>) { return dates.summon(Convert(Team, TeamReply))(team); }`,
  },
  "22-2": {
    wrong: [{ '"reference", "id"': '"reference", "customer"' }, { "order.lines.length": "2" }],
    right: `const Source = withField(withField(Order, "count", Int, ({ lines }) => lines.length), "reference", Str, ({ id }) => id);
      const app = scope(rule(Convert(Order, Summary), [Convert(Source, Summary)], (convert) => (order) => convert(order)));`,
  },
};
