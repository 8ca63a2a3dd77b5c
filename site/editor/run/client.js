// The page's side of Run: a fresh worker for each run, which is ended when the program is.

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
  const worker = new Worker(new URL("run.js", import.meta.url), { type: "module" });
  let busy, late, resolve;
  const ended = new Promise((settle) => (resolve = settle));
  function end(ending) {
    worker.terminate();
    worker.onmessage = null;
    clearTimeout(busy);
    clearTimeout(late);
    resolve(endings[ending]);
  }
  worker.onerror = () => end("unloaded");
  worker.onmessage = ({ data }) => {
    if (data.end) return end(data.end);
    if (!data.alive) return print(data);
    clearTimeout(busy);
    busy = setTimeout(end, busySeconds * 1000, "busy");
    late ??= setTimeout(end, totalSeconds * 1000, "late");
  };
  worker.postMessage(job);
  return { ended, stop: () => end("stopped") };
}
