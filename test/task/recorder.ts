import { Task } from "kindred-ts";

export const never: Task<never> = Task.from(() => new Promise<never>(() => {}));

export const tick = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 0));

/** A log, a task that writes to it, and a resource whose release takes a while. */
export function recorder() {
  const log: string[] = [];
  const note = (entry: string) => Task.from(async () => void log.push(entry));
  const using = <A>(name: string, task: Task<A>) =>
    Task.bracket(
      note(`open ${name}`),
      () => task,
      () => Task.sleep(1).flatMap(() => note(`close ${name}`)),
    );
  return { log, note, using };
}

/** Runs the task that `make` gives, whose step `abort` cancels that run with the reason "stop". Gives the error. */
export function cancelledBy(make: (abort: Task<unknown>) => Task<unknown>): Promise<unknown> {
  const controller = new AbortController();
  return make(Task.from(() => controller.abort("stop")))
    .run({ signal: controller.signal })
    .then(
      () => Promise.reject(new Error("The run was not cancelled")),
      (error: unknown) => error,
    );
}
