// Decides whether an exercise is solved: it must compile, and not by switching the checker off. Then its checks run.
// `npm run learn` and the editor in the browser share this file.
import type TS from "typescript-5.9";
import { CHECKS, problemWithChecks, YOUR_PART, type Problem } from "./learn-format.js";
import { scriptOf } from "./learn-script.js";
import { directivesBefore, nodesIn, tokensIn, type Compiler } from "./learn-syntax.js";

/** An attempt is solved if it has no problems, and `runChecks` finds none in its script. */
export interface Verdict {
  /** The most useful comes first. */
  readonly problems: Problem[];
  /** Present only if there are no problems, and the exercise has checks that run. */
  readonly script?: string | undefined;
}

const MODULES = ["kindred-ts", "../lesson.js"];
const UNUSED_DIRECTIVE = 2578;

const problemAt = (node: TS.Node, message: string): Problem => ({
  start: node.getStart(),
  length: node.getWidth(),
  message,
});

/** A text by which to tell whether a statement was edited: its tokens and directives, without layout or comments. */
function fingerprint(ts: Compiler, statement: TS.Statement): string {
  const words = tokensIn(ts, statement).flatMap((token) => [
    ...directivesBefore(ts, token).map(({ name }) => name),
    ts.isStringLiteral(token) ? JSON.stringify(token.text) : token.getText(),
  ]);
  // A directive covers a whole line, so a check that moves up to the line before it has changed.
  const startsLine = statement.getFullText().slice(0, statement.getLeadingTriviaWidth()).includes("\n");
  return [startsLine, ...words.filter((word) => word !== "," && word !== ";")].join(" ");
}

/** The names that a file imports without renaming them. */
function importedNames(ts: Compiler, file: TS.SourceFile): string[] {
  return nodesIn(ts, file).flatMap((node) => (ts.isImportSpecifier(node) && !node.propertyName ? node.name.text : []));
}

/** Splits an attempt into the statements that the learner wrote, and a problem for each given one that changed. */
function compare(ts: Compiler, attempt: TS.SourceFile, start: string): { own: TS.Statement[]; edits: Problem[] } {
  const original = ts.createSourceFile("start.ts", start, ts.ScriptTarget.Latest, true);
  const isGiven = (node: TS.Node) => node.end < start.indexOf(YOUR_PART) || node.end > start.indexOf(CHECKS);
  const given = original.statements.filter((node) => !ts.isImportDeclaration(node) && isGiven(node));
  const edit = (message: string) => problemWithChecks(attempt.text, message);

  const own = [...attempt.statements];
  const prints = own.map((statement) => fingerprint(ts, statement));
  const edits: Problem[] = [];
  for (const statement of given) {
    const index = prints.indexOf(fingerprint(ts, statement));
    if (index < 0) edits.push(edit(`Edit only your part. Put this back:\n${statement.getFullText().trim()}`));
    else for (const list of [own, prints]) list.splice(index, 1);
  }

  // A check means nothing once `expectTypeOf` is a function of the learner's.
  const used = new Set(given.flatMap((node) => nodesIn(ts, node).filter(ts.isIdentifier)).map((name) => name.text));
  const kept = importedNames(ts, attempt);
  const dropped = importedNames(ts, original).filter((name) => used.has(name) && !kept.includes(name));
  return { own, edits: [...edits, ...dropped.map((name) => edit(`The checks need the import of \`${name}\`.`))] };
}

/** Whether a node is the `valueOf` of `lesson.ts`, under any name. A method, as in `date.valueOf()`, is not. */
function isValueOf(ts: Compiler, checker: TS.TypeChecker, node: TS.Node): boolean {
  const isUse = ts.isIdentifier(node) ? !ts.isImportSpecifier(node.parent) : ts.isElementAccessExpression(node);
  const declaration = isUse ? checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration : undefined;
  if (!declaration || !ts.isFunctionDeclaration(declaration)) return false;
  return declaration.name?.text === "valueOf" && !declaration.body;
}

/** If a node makes the checker believe something unproved, its name for the message, such as "a cast". */
function shortcutAt(ts: Compiler, checker: TS.TypeChecker, node: TS.Node): string | undefined {
  if (node.kind === ts.SyntaxKind.AnyKeyword) return "`any`";
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return "a cast";
  if (ts.isNonNullExpression(node)) return "`!`, which is a cast";
  if ((ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) && node.exclamationToken)
    return "`!`, which is a cast";
  if (ts.isTypePredicateNode(node)) return "a type predicate, which is a cast";
  if ((ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !node.body)
    return "an overload or a function with no body";
  if (node.kind === ts.SyntaxKind.DeclareKeyword) return "`declare`";
  if (ts.isThrowStatement(node)) return "`throw`, which passes for every type";
  if (isValueOf(ts, checker, node)) return "`valueOf`, which is for the checks";
  if (
    ts.isImportTypeNode(node) ||
    (ts.isImportDeclaration(node) && !MODULES.includes(node.moduleSpecifier.getText().slice(1, -1)))
  )
    return "an import from another file";
  return undefined;
}

const without = (shortcut: string) => `Solve it without ${shortcut}.`;

/** The learner's comments that silence the compiler. One above a given statement counts as an edit of it. */
function directives(ts: Compiler, own: readonly TS.Statement[]): Problem[] {
  return own
    .flatMap((statement) => tokensIn(ts, statement))
    .flatMap((token) => directivesBefore(ts, token))
    .map(({ name, start, length }) => ({ start, length, message: without(`\`${name}\``) }));
}

/** Each use of a word that a check such as `without("interface")` rules out. An import alone is no use. */
function barredWords(ts: Compiler, own: readonly TS.Statement[], given: readonly TS.Statement[]): Problem[] {
  const wordOf = (token: TS.Node) => (ts.isStringLiteralLike(token) ? token.text : token.getText());
  const barred = given
    .flatMap((statement) => nodesIn(ts, statement).filter(ts.isCallExpression))
    .flatMap((call) => (call.expression.getText() === "without" ? call.arguments.map(wordOf) : []));
  return own
    .flatMap((statement) => (ts.isImportDeclaration(statement) ? [] : tokensIn(ts, statement)))
    .filter((token) => barred.includes(wordOf(token)))
    .map((token) => problemAt(token, without(`\`${wordOf(token)}\``)));
}

/** The code that has the type `any` with the word never written, such as `JSON.parse(text)`. */
function unwrittenAny(ts: Compiler, checker: TS.TypeChecker, nodes: readonly TS.Node[]): Problem[] {
  const bringsType = [
    ts.isCallExpression,
    ts.isPropertyAccessExpression,
    ts.isElementAccessExpression,
    ts.isVariableDeclaration,
    ts.isBindingElement,
    ts.isParameter,
    ts.isTypeAliasDeclaration,
  ];
  // The flag `Any` would not do. The checker also sets it for a node that has no type of its own, such as the
  // declaration `const [a] = …`, and for `let a;`, whose type follows its assignments.
  return nodes
    .filter((node) => bringsType.some((is) => is(node)))
    .filter((node) => checker.getTypeAtLocation(node) === checker.getAnyType())
    .map((node) => problemAt(node, without("`any`, which is the type of this code")));
}

/** For a failed `expectTypeOf(…).toEqualTypeOf<…>()`, both types. The compiler's own message hides them. */
function mismatch(ts: Compiler, checker: TS.TypeChecker, node: TS.Node, position: number): string | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { name, expression: subject } = node.expression;
  if (name.text !== "toEqualTypeOf" || !ts.isCallExpression(subject)) return undefined;
  const [expected, actual] = [node.typeArguments?.[0], subject.typeArguments?.[0] ?? subject.arguments[0]];
  if (!expected || !actual || position < name.getStart() || position >= node.end) return undefined;
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  const print = (part: TS.Node) => checker.typeToString(checker.getTypeAtLocation(part), undefined, flags);
  return `Expected the type '${print(expected)}', but found '${print(actual)}'.`;
}

/** The compiler's errors in a file, with plainer messages for the checks that fail. */
export function compilerErrors(ts: Compiler, program: TS.Program, attempt: TS.SourceFile): Problem[] {
  const syntax = program.getSyntacticDiagnostics(attempt);
  const errors: readonly TS.Diagnostic[] = syntax.length > 0 ? syntax : program.getSemanticDiagnostics(attempt);
  const nodes = nodesIn(ts, attempt);
  const problems = errors.map(({ code, start = 0, length = 1, messageText }): Problem => {
    if (code === UNUSED_DIRECTIVE) return { start, length, message: "The next line should be refused, but compiles." };
    const [plain] = nodes.flatMap((node) => mismatch(ts, program.getTypeChecker(), node, start) ?? []);
    return { start, length, message: plain ?? ts.flattenDiagnosticMessageText(messageText, "\n") };
  });
  return problems.sort((first, second) => first.start - second.start);
}

/** Judges the file at `path`. `start` is the exercise as the learner first met it. */
export function judge(ts: Compiler, program: TS.Program, path: string, start: string): Verdict {
  const attempt = program.getSourceFile(path);
  if (!attempt) throw new Error(`The program has no file ${path}`);
  const errors = compilerErrors(ts, program, attempt);
  // With a missing brace the checks parse as part of the answer, and would wrongly be reported as edited.
  if (program.getSyntacticDiagnostics(attempt).length > 0) return { problems: errors };

  const { own, edits } = compare(ts, attempt, start);
  if (edits.length > 0) return { problems: [...edits, ...errors] };

  const checker = program.getTypeChecker();
  const given = attempt.statements.filter((statement) => !own.includes(statement));
  const nodes = own.flatMap((statement) => nodesIn(ts, statement));
  const shortcuts = nodes.flatMap((node) => {
    const shortcut = shortcutAt(ts, checker, node);
    return shortcut === undefined ? [] : problemAt(node, without(shortcut));
  });
  const problems = [...directives(ts, own), ...shortcuts, ...barredWords(ts, own, given), ...errors];
  // An expression with an error in it may have the type `any`, so this test waits for a clean file.
  if (problems.length === 0) problems.push(...unwrittenAny(ts, checker, nodes));
  return problems.length > 0 ? { problems } : { problems, script: scriptOf(ts, attempt, given) };
}
