// Turns a program into JavaScript for the run worker.
import ts from "typescript";
import { isRefused } from "../../../scripts/learn-syntax.ts";
import { compilerOptions } from "../compiler/language.js";
import { obstacleOf } from "./obstacle.js";

/**
 * Applies the manual's conventions. `value; // => …` prints the value, `call(); // throws …` prints the error,
 * and a statement that is shown not to compile is left out.
 */
function showClaims(path, code) {
  const edits = [];
  function visit(node) {
    const claim = ts.isExpressionStatement(node) && /^\s*\/\/ (=>|throws) /.exec(code.slice(node.end))?.[1];
    if (ts.isStatement(node) && isRefused(ts, node)) edits.push([node, ";"]);
    else if (claim) {
      const value = node.expression.getText();
      const label = JSON.stringify(value.replace(/\s*\n\s*/g, " ").replace(/(?<=^.{70}).{2,}/, "…"));
      const show = `$show(${label}, "=>", ${value});`;
      edits.push([node, claim === "=>" ? show : `try { ${show} } catch (e) { $show(${label}, "throws", e); }`]);
    } else ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(path, code, compilerOptions.target, true));
  return edits.reduceRight((text, [node, edit]) => text.slice(0, node.getStart()) + edit + text.slice(node.end), code);
}

/**
 * A module whose default export has a CommonJS function for each file. The entry's is async, for its top-level `await`.
 * @param {import("../compiler/language.js").Program} program
 * @returns {{ script: string } | { obstacle: string }}
 */
export function toScript(program) {
  const obstacle = obstacleOf(program);
  if (obstacle !== undefined) return { obstacle };
  const { target, jsx } = compilerOptions;
  const options = { target, jsx, module: ts.ModuleKind.CommonJS, esModuleInterop: true };
  const functions = Object.entries(program.files).map(([path, code]) => {
    const { outputText } = ts.transpileModule(showClaims(path, code), { fileName: path, compilerOptions: options });
    const head = `${path === program.entry ? "async " : ""}function (require, exports, $show)`;
    return `${JSON.stringify(path)}: ${head} {\n${outputText}\n}`;
  });
  return { script: `export default {\n${functions.join(",\n")}\n};` };
}
