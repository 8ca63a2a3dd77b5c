// The page's side of an exercise's checks that run.
import { CHECK_SECONDS, problemWithChecks, UNFINISHED } from "../../../scripts/learn-format.ts";
import { launch } from "./launch.js";

/**
 * The failed checks of `script`, which was made from the text `attempt`. It rejects if the worker cannot be loaded.
 * @type {(script: string, attempt: string) => Promise<import("../../../scripts/learn-format.ts").Problem[]>}
 */
export function startChecks(script, attempt) {
  let timer, endWorker;
  return new Promise((resolve, reject) => {
    const fail = (message) => resolve([problemWithChecks(attempt, message)]);
    function onMessage({ alive, problems, uncaught }) {
      if (alive) timer = setTimeout(fail, CHECK_SECONDS * 1000, UNFINISHED);
      else if (problems) resolve(problems);
      else if (uncaught) fail(`The checks ended with ${uncaught}`);
    }
    endWorker = launch({ checks: script }, onMessage, () => reject(new Error("A file of the site did not load.")));
  }).finally(() => {
    clearTimeout(timer);
    endWorker();
  });
}
