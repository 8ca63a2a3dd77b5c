import { trackLoading } from "../loading.js";

/**
 * Starts a fresh run worker on a job. The result ends the worker.
 * @param {object} job
 * @param {(message: object) => void} onMessage
 * @param {() => void} onUnloaded Called if the worker's file cannot be loaded.
 * @returns {() => void}
 */
export function launch(job, onMessage, onUnloaded) {
  let worker;
  function end() {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  }
  function start() {
    worker = new Worker(new URL("run.js", import.meta.url), { type: "module" });
    worker.onerror = onUnloaded;
    worker.onmessage = ({ data }) => (loaded(), onMessage(data));
    worker.postMessage(job);
  }
  const loaded = trackLoading(() => (end(), start()));
  start();
  return () => (loaded(), end());
}
