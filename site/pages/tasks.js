import { posix } from "node:path";
import { manual } from "./contents.js";

/** What a reader may want to do, and the names of the pages in `docs/` that tell how. A page joins its first match. */
const tasks = [
  ["Start", /^start$/],
  ["Keep typed state", /maps?$|^state|^saved/],
  ["Build a service", /context|service|middleware|lifecycle|request|framework|server/],
  ["Check and convert data", /deriv|-data$|valid|json|^forms?$|schema|codec|decod|generics|convert|compiled/],
  ["Run async work", /task|async|effect/],
  ["Write generic code", /given|class|instance|law|struct|kind|data-type/],
  ["Come from elsewhere", /^(scala|from-)/],
  ["Look up", /^/],
];

/**
 * The manual's pages under the task that each serves. A page that matches no task is listed under the last.
 * @returns {{ task: string, pages: string[] }[]}
 */
export function pagesByTask() {
  const taskOf = (file) => tasks.find(([, names]) => names.test(posix.basename(file, ".md")))[0];
  return tasks.map(([task]) => ({ task, pages: manual().filter((file) => taskOf(file) === task) }));
}
