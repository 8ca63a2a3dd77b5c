// Chapters 11 to 16.
import type { Answers } from "./answer.js";

export const typeclasses: Answers = {
  "11-1": {
    wrong: [{ "Math.max(a.longest, b.longest)": "a.longest + b.longest" }, { "count: 0": "count: 1" }],
    right: `const stats = {
      empty: { longest: 0, count: 0 },
      combine(a: Stats, b: Stats): Stats { return { ...(a.longest > b.longest ? a : b), count: a.count + b.count }; },
    };`,
  },
  "11-2": {
    wrong: [{ "key.show(k)": "String(k)" }, { "value.show(v)": "String(v)" }],
    right: `function showEntry<K, V>(key: Show<K>, value: Show<V>): Show<readonly [K, V]> {
      return { show(pair) { const [k, v] = pair; return key.show(k) + "=" + value.show(v); } };
    }`,
  },
  "11-3": {
    wrong: [{ "tree.children.map((child) => trees.map(child, f))": "[]" }, { "word.length": "0" }],
    right: `const map = <A, B>({ value, children }: Tree<A>, f: (a: A) => B): Tree<B> =>
        ({ children: children.map((child) => map(child, f)), value: f(value) });
      const trees = Functor.make<TreeK>({ map });
      const lengths = <F extends Kind>(F: Functor<F>, words: Apply<F, string>) => F.map(words, ({ length }) => length);`,
  },
  "12-1": {
    wrong: [{ "flatMap(listen)": "flatMap(() => listen(80))" }],
    right: `import { gen } from "kindred-ts";
      const start = (text: string) => gen(Either.monad(), function* (bind) { return yield* bind(listen(yield* bind(readPort(text)))); });`,
  },
  "12-2": {
    wrong: [
      `const checkAll = (texts: readonly string[]) => texts.reduce<Validated<string, readonly number[]>>(
        (all, text) => all.andThen((ports) => checkPort(text).map((port) => [...ports, port])), Validated.valid([]));`,
    ],
    right: `const checkAll = (texts: readonly string[]) => texts.map(checkPort).reduce<Validated<string, readonly number[]>>(
      (all, one) => Validated.applicative<string>().map2(all, one, (ports, port) => [...ports, port]), Validated.valid([]));`,
  },
  "12-3": {
    wrong: [{ while: "if" }, { "<= 0": "< 0" }],
    right: `const poll = <F extends Kind>(monad: Monad<F>, step: Apply<F, number>): Apply<F, number> =>
      monad.flatMap(step, (value: number) => (value > 0 ? monad.pure(value) : poll(monad, step)));`,
  },
  "13-1": {
    wrong: [{ "Set<A>": "Set<number>" }],
    right:
      'function SetOf<T extends Tree, A>({ tree }: Token<T, A>): Token<["SetOf", T], Set<A>> { return { tree: ["SetOf", tree] }; }',
  },
  "13-2": {
    wrong: [
      { "${Missing<Known, Args[number]>}, needed by ${Name}": "${Name}, needed by ${Missing<Known, Args[number]>}" },
    ],
    right: `type Missing<Known, T, Way extends string = ""> = T extends [infer Name extends string, ...infer Args]
      ? Name extends Known ? Missing<Known, Args[number], \`, needed by \${Name}\${Way}\`> : \`\${Name}\${Way}\` : never;`,
  },
  "14-1": {
    wrong: [{ "`${money.cents} cents`": "String(money)" }],
    right:
      'const showMoney: Show<Money> = { show: ({ cents }) => cents + " cents" }; const app = scope().extend(given(Show(Money), showMoney));',
  },
  "14-2": {
    wrong: [
      { "inner.show(box.content)": "String(box.content)" },
      { "[Show(A)], (inner)": "[], ()", "inner.show": "String" },
    ],
    right: `const boxed = <T>(inner: Show<T>): Show<Box<T>> => ({ show: ({ content }) => "Box(" + inner.show(content) + ")" });
      const app = scope(rule(Show(Box(A)), [Show(A)], (inner) => boxed(inner)));`,
  },
  "14-3": {
    wrong: [{ "Ord.sort(summonFor(Ord, token), items)": "[...items].sort()" }],
    right: `function sorter<T extends Term>(token: Having<typeof Ord, T>) {
      const { compare } = summonFor(Ord, token);
      return (items: readonly TypeOf<T>[]) => items.toSorted(compare);
    }`,
  },
  "14-4": {
    wrong: [
      'import { variable } from "kindred-ts"; const hidden = fallback(Show(variable("A")), [], () => ({ show: () => "***" }));',
      { '() => "***"': "(email) => email.address" },
    ],
    right:
      'const stars: Show<Email> = { show: () => "*".repeat(3) }; const hidden = fallback(Show(Email), [], () => stars);',
  },
  "14-5": {
    wrong: [
      {
        "rule(Blank(Pair(A, B)), [Blank(A), Blank(B)], (a, b) => ({ blank: [a.blank, b.blank] as const }))":
          'given(Blank(Pair(Str, Pair(Str, Str))), { blank: ["", ["", ""]] })',
      },
      { 'blank: ""': 'blank: " "' },
    ],
    right: {
      "(a, b) => ({ blank: [a.blank, b.blank] as const })":
        "({ blank: a }, { blank: b }) => ({ blank: [a, b] as const })",
    },
  },
  "15-1": {
    wrong: [{ "const Book": 'import { Num } from "kindred-ts"; const Book', "optional(Int)": "optional(Num)" }],
    right:
      'const fields = { pages: optional(Int), authors: Arr(Str) }; const Book = struct("Novel", { ...fields, title: Str });',
  },
  "15-2": {
    wrong: [
      { "withDefault(Int, 3)": "Int" },
      { "partial(Ticket.fields)": "{ title: optional(Str), assignee: optional(Str), priority: optional(Int) }" },
    ],
    right: `const fields = { priority: withDefault(Int, 3), ...texts };
      const [Ticket, TicketPatch] = [struct("Ticket", fields), struct("Patch", partial(fields))];`,
  },
  "15-3": {
    wrong: ['import { typeToken } from "kindred-ts"; const Reply = typeToken("Reply").of<Reply>();'],
    right: `import type { Derives } from "kindred-ts";
      const Reply: Derives<"Reply", Reply, [typeof Decoder]> = recursive("Reply").of<Reply>().derives(Decoder)
        .as(() => struct("Reply", { replies: Arr(Reply), text: Str }));`,
  },
  "15-4": {
    wrong: [{ "const bookmarks": 'import { Num } from "kindred-ts"; const bookmarks', "line: Int": "line: Num" }],
    right: `import { describing } from "kindred-ts";
      const Bookmark = describing<Bookmark>()(struct("Bookmark", { line: Int, file: Str }));
      const bookmarks = savedKey("marks", Arr(Bookmark));`,
  },
  "15-5": {
    wrong: [
      `const Folder: Derives<"Folder", Folder, [typeof Decoder]> = recursive("Folder").of<Folder>().derives(Decoder).as(() => struct("Folder", { files: Arr(File) }));
      const File: Derives<"File", File, [typeof Decoder]> = recursive("File").of<File>().derives(Decoder).as(() => struct("File", { name: Str, archived: Arr(Folder) }));`,
    ],
    right: `const File = recursive("File").of<File>().as((File) => struct("File", { name: Str, archived: Arr(struct("Folder", { files: Arr(File) })) }));
      const Folder = struct("Folder", { files: Arr(File) });`,
  },
  "15-6": {
    wrong: [{ "describing<Playlist>()": "" }],
    right: `import { recursive } from "kindred-ts";
      const Playlist = recursive("Playlist").of<Playlist>().as(() =>
        struct("Playlist", { name: Str, tracks: Arr(struct("Track", { artist: optional(Str), title: Str, seconds: Num })) }));`,
  },
  "15-7": {
    wrong: [{ "sum.caseOf(whole).instance(whole)": "[]" }, { "fields.flatMap": "fields.slice(0, 1).flatMap" }],
    right: {
      "fields.flatMap((field) => field.instance(field.get(whole)))":
        "fields.map(({ get, instance }) => instance(get(whole))).flat()",
    },
  },
  "16-1": {
    wrong: [{ ", { close: (opened) => opened.quit() }": "" }, { "connect(host)": 'connect("localhost")' }],
    right: "const mailer = service(Mailer, [Host], connect, { async close({ quit }) { await quit(); } });",
  },
};
