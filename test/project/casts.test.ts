// Holds the source to the rule in CONTRIBUTING.md: a file that casts has a `Cast boundary` comment with the reason.
import { readFileSync } from "node:fs";
import ts from "typescript-5.9";
import { expect, it } from "vitest";
import { filesIn } from "../../scripts/run.js";

/** Whether the code has an `any`, an `as` other than `as const`, or a call of `Object`, which gives `any`. */
function casts(node: ts.Node): boolean {
  if (node.kind === ts.SyntaxKind.AnyKeyword) return true;
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return true;
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "Object") return true;
  return ts.forEachChild(node, casts) ?? false;
}

const hasUnmarkedCast = (code: string) =>
  !code.includes("Cast boundary") && casts(ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest));

it("tells a cast from the same words elsewhere", () => {
  expect(["let a: any;", "a as B;", "<B>a;", "Object(a).b;"].filter(hasUnmarkedCast)).toHaveLength(4);
  const fine = ['import { a as b } from "any";', "[1] as const;", "// Cast boundary: a is a B.\na as B;"];
  expect(fine.filter(hasUnmarkedCast)).toEqual([]);
});

it("finds the mark in every file of the source that casts", () => {
  expect(filesIn("src", ".ts").filter((path) => hasUnmarkedCast(readFileSync(path, "utf8")))).toEqual([]);
});
