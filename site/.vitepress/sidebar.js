import { sections } from "../pages/api.js";
import { chapters, examples, manual, titleOf } from "../pages/contents.js";
import { pageOf } from "../pages/links.js";
import { slugify } from "./markdown.js";

const item = (file, text = titleOf(file)) => ({ text, link: `/${pageOf(file)}` });

/**
 * One sidebar for each part of the site, from the files that exist.
 * @returns {import("vitepress").DefaultTheme.Sidebar}
 */
export function sidebar() {
  const subjects = Object.values(sections).map((text) => ({ text, link: `/api/kindred-ts/#${slugify(text)}` }));
  return {
    "/": [
      item("README.md", "Overview"),
      { text: "Manual", items: manual().map((file) => item(file)) },
      item("CONTRIBUTING.md", "Contributing"),
    ],
    "/type-tests/": [{ ...item("type-tests/README.md", "Course"), items: chapters().map((file) => item(file)) }],
    "/examples/": [{ ...item("examples", "Examples"), items: examples().map((file) => item(file)) }],
    "/api/": [
      { text: "kindred-ts", link: "/api/kindred-ts/", items: subjects },
      { text: "kindred-ts/laws", link: "/api/kindred-ts/laws/", items: [] },
    ],
  };
}
