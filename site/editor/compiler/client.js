// The page's side of the compiler. All editors on a page share one worker, and take turns.
import { trackLoading } from "../loading.js";

/** The compiler was still at work when its time was up. */
export class TimeLimitError extends Error {}

let worker;
let lastTurn = Promise.resolve();

/** Ending the worker is the only way to interrupt the checker, or a download. The next request starts another. */
function endWorker() {
  worker.terminate();
  worker = undefined;
}

function send(request, seconds) {
  return new Promise((resolve, reject) => {
    let timer;
    function fail(error) {
      clearTimeout(timer);
      loaded();
      endWorker();
      reject(error);
    }
    function onMessage({ data }) {
      loaded();
      if (data.started) timer = setTimeout(() => fail(new TimeLimitError()), seconds * 1000);
      else if ("failure" in data) fail(new Error(data.failure));
      else {
        clearTimeout(timer);
        resolve(data.value);
      }
    }
    function post() {
      worker ??= new Worker(new URL("compiler.js", import.meta.url));
      worker.onerror = ({ message }) => fail(new Error(message ?? "It could not be loaded."));
      worker.onmessage = onMessage;
      worker.postMessage(request);
    }
    const loaded = trackLoading(() => (endWorker(), post()));
    post();
  });
}

/**
 * Asks the compiler, once the earlier questions are answered.
 * @param {{ ask: string, program: import("./language.js").Program, position?: number }} request
 * @param {number} seconds The time limit.
 * @param {() => boolean} isWanted Read when its turn comes. If it is false, the answer is `undefined`.
 * @returns {Promise<unknown>}
 */
export function askCompiler(request, seconds, isWanted) {
  const answer = lastTurn.then(() => (isWanted() ? send(request, seconds) : undefined));
  lastTurn = answer.catch(() => {});
  return answer;
}
