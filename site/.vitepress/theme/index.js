import twoslash from "@shikijs/vitepress-twoslash/client";
import DefaultTheme from "vitepress/theme";
import { Diagram } from "./diagram.js";
import "@shikijs/vitepress-twoslash/style.css";
import "./style.css";

/** @type {import("vitepress").Theme} */
export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.use(twoslash);
    app.component("Diagram", Diagram);
  },
};
