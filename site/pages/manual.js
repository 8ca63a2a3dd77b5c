import { read } from "../paths.js";
import { editable, programOf } from "./programs.js";

/**
 * A Markdown page whose code opens in the editor. As in the tests of the docs, a block that starts with an import
 * starts a program, and any other continues the one before.
 * @param {string} file
 * @returns {string}
 */
export function manualPage(file) {
  let earlier = "";
  return read(file).replace(/^(`{3,})(\w*).*\n([^]*?)^\1$/gm, (block, _fence, language, code) => {
    if (!["ts", "typescript"].includes(language)) return block;
    const context = code.startsWith("import") || earlier === "" ? "" : `${earlier}\n`;
    earlier = context + code;
    const line = context.split("\n").length;
    return editable(block, programOf(file.replace(/\.md$/, ".ts"), earlier), { kind: "example", line });
  });
}
