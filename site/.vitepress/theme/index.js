import DefaultTheme from "vitepress/theme";
import { h } from "vue";
import { Diagram } from "./diagram.js";
import { Editable } from "./editable.js";
import { Hovers } from "./hovers.js";
import { Install } from "./install.js";
import { Progress, SolvedMarks } from "./progress.js";
import "./style.css";
import "./editor.css";

/** @type {import("vitepress").Theme} */
export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { "layout-bottom": () => [h(Hovers), h(SolvedMarks)] }),
  enhanceApp({ app }) {
    for (const [name, component] of Object.entries({ Diagram, Editable, Install, Progress }))
      app.component(name, component);
  },
};
