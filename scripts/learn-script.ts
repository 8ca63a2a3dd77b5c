// Turns an attempt at an exercise into the JavaScript that `learn-checks.ts` runs.
import type TS from "typescript-5.9";
import { isRefused, tokensIn, type Compiler } from "./learn-syntax.js";

/**
 * The text of a module whose default export runs the statements of `attempt` in turn, or `undefined` if none of its
 * `given` statements is an `expect`. Before each statement it calls `$at(start, length)`, so that a failure has a place.
 *
 * A given statement is left out if it is refused, or if it uses `valueOf`, which has a type and no value.
 */
export function scriptOf(ts: Compiler, attempt: TS.SourceFile, given: readonly TS.Statement[]): string | undefined {
  const uses = (name: string, node: TS.Node) => tokensIn(ts, node).some((token) => token.getText() === name);
  if (!given.some((statement) => uses("expect", statement))) return undefined;

  const typesOnly = given.filter((statement) => isRefused(ts, statement) || uses("valueOf", statement));
  const imports = attempt.statements.filter(ts.isImportDeclaration).map((statement) => statement.getText());
  const steps = attempt.statements
    .filter((statement) => !ts.isImportDeclaration(statement) && !typesOnly.includes(statement))
    .map((statement) => `$at(${statement.getStart()}, ${statement.getWidth()});\n${statement.getText()}`);

  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const { outputText } = ts.transpileModule([...imports, ...steps].join(";\n"), { compilerOptions });
  return `export default async function (require, exports, $at) {\n${outputText}\n}`;
}
