import { defineConfig } from "vitepress";
import { baseFrom } from "../base.js";
import { generated, read } from "../paths.js";
import { extendMarkdown, markIndents } from "./markdown.js";
import { searchBox, searchOptions } from "./search.js";
import { sidebar } from "./sidebar.js";
import { slugify } from "./slug.js";

const { name, description } = JSON.parse(read("package.json"));

export default defineConfig({
  title: name,
  description,
  base: baseFrom(process.env.SITE_BASE),
  srcDir: generated,
  outDir: "dist",
  cacheDir: ".generated/cache",
  metaChunk: true,
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    anchor: { slugify },
    attrs: { disable: true },
    languages: ["js", "ts"],
    config: extendMarkdown,
    codeTransformers: [markIndents],
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith("api/")) Object.assign(frontmatter, { pageClass: "api", prev: false, next: false });
  },
  themeConfig: {
    nav: [
      { text: "Install", link: "/docs/start#1-install", activeMatch: "^$" },
      { text: "Manual", link: "/", activeMatch: "^/($|docs/)" },
      { text: "Course", link: "/type-tests/", activeMatch: "^/type-tests/(?!exercises)" },
      { text: "Exercises", link: "/type-tests/exercises/", activeMatch: "^/type-tests/exercises/" },
      { text: "Examples", link: "/examples/", activeMatch: "^/examples/" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: "local", options: searchOptions },
  },
  vite: { plugins: [searchBox], build: { chunkSizeWarningLimit: 2000 } },
});
