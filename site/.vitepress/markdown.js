import { tarball } from "../tarball.js";

/** The docs name the tarball by a path, which the site replaces with its own address for it. */
const tarballPath = /path\/to\/[\w.-]+\.tgz/;

/** The component that stands for a fenced block, if one does. */
function componentFor({ info, content }) {
  if (info.trim() === "mermaid") return `<Diagram source="${encodeURIComponent(content)}" />`;
  if (info.trim() !== "sh" || !tarballPath.test(content)) return undefined;
  const [before, after] = content.split(tarballPath).map(encodeURIComponent);
  return `<Install before="${before}" tarball="${tarball}" after="${after}" />`;
}

/**
 * Draws `mermaid` fences, completes the commands that install the library, and keeps Vue from reading braces in
 * inline code.
 * @param {import("vitepress").MarkdownRenderer} markdown
 * @returns {void}
 */
export function extendMarkdown({ renderer: { rules } }) {
  const { fence, code_inline: inlineCode } = rules;
  rules.fence = (tokens, index, ...rest) => componentFor(tokens[index]) ?? fence(tokens, index, ...rest);
  rules.code_inline = (tokens, index, ...rest) => {
    tokens[index].attrSet("v-pre", "");
    return inlineCode(tokens, index, ...rest);
  };
}

/** Tells the style sheet how far each line of code is indented, so that a wrapped line continues further in. */
export const markIndents = {
  line(node) {
    const indent = /^ */.exec(node.children[0]?.children?.[0]?.value ?? "")[0].length;
    if (indent > 0) node.properties.style = `--indent:${indent}ch`;
  },
};
