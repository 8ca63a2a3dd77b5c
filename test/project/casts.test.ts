// Holds the source to the rule in CONTRIBUTING.md: each cast has a `Cast boundary` comment with its reason.
import { readFileSync } from "node:fs";
import ts from "typescript-5.9";
import { expect, it } from "vitest";
import { filesIn } from "../../scripts/run.js";

/** Whether this is an `any`, an `as` other than `as const`, or a call of `Object`, which gives `any`. */
function isCast(node: ts.Node): boolean {
  if (node.kind === ts.SyntaxKind.AnyKeyword) return true;
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return true;
  return ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "Object";
}

/**
 * The line of each cast that has no mark. A mark counts in the comment just above the cast, or above a statement,
 * member or function around it. One above a class or at the top of a file excuses nothing inside.
 */
function unmarked(code: string): number[] {
  const file = ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest, true);
  const lines = new Set<number>();
  const isMarked = (node: ts.Node) =>
    code.slice(node.pos, node.getStart()).split("\n\n").at(-1)!.includes("Cast boundary") && !ts.isClassLike(node);
  const visit = (node: ts.Node): void => {
    if (isMarked(node)) return;
    if (isCast(node)) lines.add(file.getLineAndCharacterOfPosition(node.getStart()).line + 1);
    node.forEachChild(visit);
  };
  file.forEachChild(visit);
  return [...lines];
}

it("tells a cast from the same words elsewhere", () => {
  expect(unmarked("let a: any;\na as B;\n<B>a;\nObject(a).b;")).toEqual([1, 2, 3, 4]);
  expect(unmarked('import { a as b } from "any";\n[1] as const;')).toEqual([]);
});

it("lets a mark excuse only what it stands above", () => {
  expect(unmarked("// Cast boundary: a is a B.\na as B;\nc as D;")).toEqual([3]);
  expect(unmarked("// Cast boundary: all is well.\n\na as B;")).toEqual([3]);
  expect(unmarked("// Cast boundary: all is well.\nclass A {\n  b: any;\n}")).toEqual([3]);
});

it("finds a mark for every cast in the source", () => {
  const found = filesIn("src", ".ts").flatMap((path) =>
    unmarked(readFileSync(path, "utf8")).map((at) => `${path}:${at}`),
  );
  expect(found.join("\n")).toBe("");
});
