import assert from "node:assert/strict";
import ts from "typescript";
import { compilerOptions } from "../editor/compiler/language.js";
import { root } from "../paths.js";

/** What people type, and a page or a section that must be among the first three results. */
const wanted = {
  "dependency injection": "/docs/services.html",
  DI: "/docs/services.html",
  mock: "/docs/services.html#replace-a-service",
  validate: "/docs/decoding.html",
  validation: "/docs/decoding.html",
  serialize: "/docs/json.html",
  deserialize: "/docs/saved-maps.html",
  localStorage: "/docs/saved-maps.html#autosave",
  "state management": "/docs/state.html",
  "error handling": "/docs/effects.html",
  "property-based testing": "/docs/laws.html",
  "deep equality": "/docs/typeclasses.html#equality-sets-and-maps",
  "pattern matching": "/docs/effects.html",
  HKT: "/docs/scala.html#kinds",
  install: "/docs/start.html#1-install",
};

/** A name, and the first result for it. */
const named = {
  Task: "/api/Task.html#task",
  key: "/api/functions/key.html#key",
  Key: "/api/Key.html#key",
  fromNullable: "/api/Option.html#optionfromnullable",
  "Option.some": "/api/Option.html#optionsome",
  "Either.flatMap": "/api/Either.html#flatmap",
  "uncancellable()": "/api/Task.html#uncancellable",
  canUndo: "/api/UndoHistory.html#canundo",
  OptionK: "/api/Option.html#optionk",
};

/** Mistakes that the manual does not show in these words, and how the heading of each one's remedy starts. */
const mistakes = [
  ['K.summon(K.Ord(K.Option(K.typeToken("Money").of<{ cents: number }>())));', /No given/],
  ['K.savedKey("home", K.typeToken("Url").of<URL>());', /No given/],
  [
    "K.scope(K.given(K.Show(K.Int), K.Int.show), K.given(K.Show(K.Int), K.Int.show)).summon(K.Show(K.Int));",
    /^Ambiguous/,
  ],
  ['const Egg = K.typeToken("Egg").of<number>(); K.scope(K.rule(Egg, [Egg], (egg) => egg)).summon(Egg);', /^Cyclic/],
  ['K.Context.empty().get(K.namedKey("session").of<Date>());', /is not in this context/],
  ['K.MapK.empty().set(K.key("theme"), "dark");', /'never'/],
  ["type Wrong = K.Apply<Set<Date>, string>;", /constraint 'Kind'/],
  ["K.Eq(K.Arr);", /needs its arguments/],
  ["K.Functor(K.Str);", /OneKind/],
  ['K.Option.traversable.traverse(K.Task.monad, K.Option.some("a"), (text) => text.length);', /^No overload/],
  ["K.gen(K.Option.monad, function* (bind) { yield* bind(K.Either.right(1)); });", /convert or lift/],
  ["const loose: K.TypeToken<string> = K.Str; K.summon(K.Eq(loose));", /is widened/],
  ['K.summon(K.Convert(K.struct("In", { a: K.Int }), K.struct("Out", { b: K.Str })));', /^No source/],
  ["K.MapK.empty().mapValues((value) => Promise.resolve(value));", /to type 'A'$/],
  [
    "const map = K.MapK.empty(); map.forEach((_, key) => map.forEach((value) => map.set(key, value)));",
    /^Argument of type 'A'/,
  ],
];

/** The whole text that `tsc` prints for each line of code. */
function errorsOf(lines) {
  const file = `${root.replaceAll("\\", "/")}main.ts`;
  const code = ['import * as K from "./dist/index.js";', ...lines.map((line) => `{ ${line} }`)].join("\n");
  const host = ts.createCompilerHost(compilerOptions);
  const fromDisk = host.readFile.bind(host);
  host.readFile = (path) => (path === file ? code : fromDisk(path));
  const program = ts.createProgram([file], compilerOptions, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  const lineOf = (error) => error.file.getLineAndCharacterOfPosition(error.start).line - 1;
  return lines.map((_, at) => ts.formatDiagnostics(errors.filter((error) => lineOf(error) === at).slice(0, 1), host));
}

/** Opens the search box, and gives a function that pastes a query into it and reads the results. */
async function openSearch(reader, page) {
  await reader.visit("/");
  await page.getByRole("button", { name: "Search" }).click();
  const results = page.locator(".VPLocalSearchBox .result");
  return async (query) => {
    await page.locator("#localsearch-input").fill("");
    await results.first().waitFor({ state: "detached" });
    await page.keyboard.insertText(query.replaceAll("\n", " "));
    await results.first().waitFor();
    const found = await results.evaluateAll((all) =>
      all.map((link) => [link.pathname + link.hash, link.querySelector(".title.main").textContent.trim()]),
    );
    return found.map(([path, title]) => ({ path: reader.pathOf(path), title }));
  };
}

export async function searchTests(it) {
  await it("the search finds a page by the words that people use", async (reader, page) => {
    const search = await openSearch(reader, page);
    const missed = [];
    for (const [query, target] of Object.entries(wanted)) {
      const paths = (await search(query)).slice(0, 3).map(({ path }) => path);
      if (!paths.some((path) => path.startsWith(target))) missed.push(`${query}: ${paths.join(" ")}`);
    }
    assert.deepEqual(missed, []);
  });

  await it("the search finds an export or a member by its name", async (reader, page) => {
    const search = await openSearch(reader, page);
    const found = {};
    for (const query of Object.keys(named)) found[query] = (await search(query))[0].path;
    assert.deepEqual(found, named);
  });

  await it("the search finds the remedy for a whole pasted compiler error", async (reader, page) => {
    const errors = errorsOf(mistakes.map(([code]) => code));
    const search = await openSearch(reader, page);
    const missed = [];
    for (const [at, [code, heading]] of mistakes.entries()) {
      assert.match(errors[at], /error TS\d+/, code);
      const [{ path, title }] = await search(errors[at]);
      if (!path.startsWith("/docs/errors.html#") || !heading.test(title)) missed.push(`${errors[at]} finds ${title}`);
    }
    assert.deepEqual(missed, []);
  });
}
