import { posix } from "node:path";
import { read } from "../../paths.js";
import { chapters, exercisesOf, titleOf } from "../contents.js";
import { editable, programOf } from "../programs.js";
import { escapeProse, fenced } from "../text.js";

/**
 * A chapter's exercises as a list of links, or `""` if it has none.
 * @type {(chapter: string, folder: string) => string}
 */
export const exerciseList = (chapter, folder) =>
  exercisesOf(chapter)
    .map(
      ({ name, title, grade }) => `- [${escapeProse(title)}](${folder}${name}.ts) <span class="grade">${grade}</span>`,
    )
    .join("\n");

/**
 * Every exercise by chapter, and then the folder's own README.
 * @type {(file: string) => string}
 */
export function exercisesPage(file) {
  const lists = chapters()
    .filter((chapter) => exercisesOf(chapter).length > 0)
    .map((chapter) => `**[${titleOf(chapter)}](../${posix.basename(chapter)})**\n\n${exerciseList(chapter, "")}`);
  return `# Exercises

Each exercise fails its checks until you solve it. It opens in an editor on its page, with the real compiler, and has a hint and a solution. Your work stays in this browser.

<Progress />

${lists.join("\n\n")}

${read(file).replace(/^# .*/, "## In a terminal")}`;
}

/**
 * The task, the code to mend, and a hint and a solution that stay folded until they are asked for.
 * @param {import("../contents.js").Exercise} exercise
 * @returns {string}
 */
export function exercisePage({ name, path, title, grade, task, hint, start, answer }) {
  const chapter = chapters().find((file) => exercisesOf(file).some((exercise) => exercise.name === name));
  // The opening comment holds the task, which the page shows.
  const code = start.slice(start.indexOf("\n*/\n") + 4).trimStart();
  const line = code.slice(0, code.indexOf("---- Your part")).split("\n").length + 2;
  return `---
aside: false
pageClass: exercise
---

# ${escapeProse(title)}

<div class="hint">

Exercise ${/^\d+-\d+/.exec(name)[0]}, for [${titleOf(chapter)}](../${posix.basename(chapter)}) <span class="grade">${grade}</span>

</div>

${escapeProse(task)}

${editable(fenced("ts", code), programOf(path, code), { kind: "exercise", id: name, line })}

<div class="hint">

Write between the lines “Your part” and “Checks”, until no error is left. Once the code compiles, each \`expect\` runs. [\`any\` and casts are refused](README.md#rules).

</div>

::: details Show a hint
${escapeProse(hint)}
:::

::: details Show the solution
${fenced("ts", answer)}
:::
`;
}
