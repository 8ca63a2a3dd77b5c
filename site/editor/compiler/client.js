// The page's side of the compiler. All editors on a page share one worker, and take turns.

/** The compiler was still at work when its time was up. */
export class TimeLimitError extends Error {}

let worker;
let lastTurn = Promise.resolve();

function send(request, seconds) {
  worker ??= new Worker(new URL("compiler.js", import.meta.url));
  return new Promise((resolve, reject) => {
    let timer;
    // Ending the worker is the only way to interrupt the checker. The next request starts another.
    function fail(error) {
      clearTimeout(timer);
      worker.terminate();
      worker = undefined;
      reject(error);
    }
    worker.onerror = ({ message }) => fail(new Error(message ?? "It could not be loaded."));
    worker.onmessage = ({ data }) => {
      if (data.started) timer = setTimeout(() => fail(new TimeLimitError()), seconds * 1000);
      else if ("failure" in data) fail(new Error(data.failure));
      else {
        clearTimeout(timer);
        resolve(data.value);
      }
    };
    worker.postMessage(request);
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
