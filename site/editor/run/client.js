// The page's side of Run: a fresh worker for each run, which is ended when the program is.
import { launch } from "./launch.js";

const busySeconds = 5;
const totalSeconds = 30;

const endings = {
  done: "Finished.",
  crash: "Ended with an error.",
  flood: "Stopped: the program printed too much. Look for an endless loop.",
  busy: `Stopped: the program was busy for ${busySeconds} seconds without a pause. Look for an endless loop.`,
  late: `Stopped: the program was still waiting after ${totalSeconds} seconds. Look for a timer that repeats, or a promise that never settles.`,
  stopped: "Stopped.",
  unloaded: "The program could not be started, because a file of the site did not load.",
};

/**
 * Runs the result of `toScript`. `ended` gives a sentence that says how the run ended.
 * @param {{ script: string, entry: string }} job
 * @param {(line: { kind: "log" | "error", text: string }) => void} print
 * @returns {{ ended: Promise<string>, stop: () => void }}
 */
export function startRun(job, print) {
  let busy, late, resolve;
  const ended = new Promise((settle) => (resolve = settle));
  function end(ending) {
    endWorker();
    clearTimeout(busy);
    clearTimeout(late);
    resolve(endings[ending]);
  }
  function onMessage(data) {
    if (data.end) return end(data.end);
    if (!data.alive) return print(data);
    clearTimeout(busy);
    busy = setTimeout(end, busySeconds * 1000, "busy");
    late ??= setTimeout(end, totalSeconds * 1000, "late");
  }
  const endWorker = launch(job, onMessage, () => end("unloaded"));
  return { ended, stop: () => end("stopped") };
}
