import { element, withCode } from "../../shared/dom.js";
import { startRun } from "../run/client.js";

/**
 * The Run button, which is Stop during a run, and the panel of what the program printed.
 * @param {() => Promise<{ script: string, entry: string } | { obstacle: string }>} compile
 * @returns {{ button: HTMLElement, panel: HTMLElement, toggle: () => void, stop: () => void }}
 */
export function createOutput(compile) {
  const lines = element("pre", { role: "log" });
  const ending = element("p", { className: "ending", role: "status" });
  const panel = element("div", { className: "output", hidden: true }, lines, ending);
  const button = element("button", { className: "primary", title: "Ctrl+Enter", onclick: toggle }, "Run");
  /** Ends the run that is being compiled or is under way. */
  let stop;

  async function run() {
    const stopped = new Promise((resolve) => (stop = () => resolve({ obstacle: "Stopped." })));
    const job = await Promise.race([compile(), stopped]);
    if ("obstacle" in job) return job.obstacle;
    const running = startRun(job, ({ kind, text }) => lines.append(element("div", { className: kind }, text || " ")));
    stop = running.stop;
    return running.ended;
  }

  function toggle() {
    if (stop) return stop();
    lines.replaceChildren();
    panel.hidden = false;
    ending.textContent = "Running…";
    button.textContent = "Stop";
    void run()
      .catch((error) => `The compiler failed: ${error.message}`)
      .then((sentence) => {
        const isSilent = sentence === "Finished." && !lines.hasChildNodes();
        ending.replaceChildren(...withCode(isSilent ? "Finished, and printed nothing." : sentence));
        button.textContent = "Run";
        stop = undefined;
        panel.scrollIntoView({ block: "nearest" });
      });
  }

  return { button, panel, toggle, stop: () => stop?.() };
}
