// What the search indexes, and the two changes that VitePress's search box needs.
import { root } from "../paths.js";

/** The text of a page to index. A list of the reference would only repeat its pages, and a solution is a spoiler. */
function searchable(source, { relativePath }) {
  if (/^api\/(index|inferred)\.md$/.test(relativePath)) return "";
  // A page of the reference is found by its names and its prose, and not by the code or the links that it borrows.
  if (relativePath.startsWith("api/"))
    return source.replace(
      /^(`{3,})[^]*?^\1$|^(<small>|\*\*Read more|From \[|\[`\w+`\]\(#|It is from|This shows).*/gm,
      "",
    );
  return source.split(/^::: details Show/m)[0];
}

/** @type {import("vitepress").DefaultTheme.LocalSearchOptions} */
export const searchOptions = {
  _render: (source, env, markdown) => markdown.render(searchable(source, env), env),
  // VitePress sends this function to the browser as text, so it can use nothing outside itself.
  miniSearch: { options: { tokenize: (text) => text.replace(/&(\w+|#x?\w+);/g, " ").match(/[\p{L}\p{N}]+/gu) ?? [] } },
};

const edits = [
  // The box would keep only the start of a pasted error.
  ['maxlength="64"', ""],
  ["index\n      .search(filterTextValue)", "rank(index, filterTextValue)"],
  [
    "import MiniSearch",
    `import { rank } from ${JSON.stringify(`${root}site/.vitepress/theme/rank.js`)}\nimport MiniSearch`,
  ],
];

/**
 * Lets the search box take a long query, and order its results by `rank`. VitePress has an option for neither.
 * @type {import("vitepress").Plugin}
 */
export const searchBox = {
  name: "search-box",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith("/VPLocalSearchBox.vue")) return undefined;
    return edits.reduce((text, [from, to]) => {
      if (!text.includes(from)) throw new Error(`VitePress's search box no longer contains ${JSON.stringify(from)}.`);
      return text.replace(from, () => to);
    }, code);
  },
};
