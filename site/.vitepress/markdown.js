/**
 * A heading's anchor as GitHub spells it, so that one link works there and here.
 * @type {(heading: string) => string}
 */
export const slugify = (heading) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

/** Mermaid puts unconnected nodes in one row, which shrinks the drawing. Invisible links stack them in fours. */
function stackLoneNodes(diagram) {
  if (!/^(graph|flowchart) T[DB]/.test(diagram) || diagram.includes("subgraph")) return diagram;
  const lone = diagram.match(/(?<=^ +)\w+$/gm) ?? [];
  return diagram + lone.map((node, index) => (index % 4 === 0 ? "" : `  ${lone[index - 1]} ~~~ ${node}\n`)).join("");
}

/**
 * Draws `mermaid` fences, and keeps Vue from reading braces in inline code.
 * @param {import("vitepress").MarkdownRenderer} markdown
 * @returns {void}
 */
export function extendMarkdown({ renderer: { rules } }) {
  const { fence, code_inline: inlineCode } = rules;
  rules.fence = (tokens, index, ...rest) =>
    tokens[index].info.trim() === "mermaid"
      ? `<Diagram source="${encodeURIComponent(stackLoneNodes(tokens[index].content))}" />`
      : fence(tokens, index, ...rest);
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
