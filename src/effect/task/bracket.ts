import { requireFunction } from "../../support/arguments.js";
import { FAIL } from "../../data/steps.js";
import { deferTask, failTask, pureTask, requireTask, shielded, waitTask, type Task } from "./task.js";

/** Acquires a resource, uses it, and releases it however the use ends. Only the use can be cancelled. */
export function bracket<Resource, A>(
  acquire: Task<Resource>,
  use: (resource: Resource) => Task<A>,
  release: (resource: Resource) => Task<unknown>,
): Task<A> {
  requireTask("acquire", acquire);
  requireFunction("use", use);
  requireFunction("release", release);
  // The first step starts nothing in a run that is already cancelled, and so does the one before `use`.
  const unlessCancelled = waitTask(async () => pureTask(undefined));
  const using = (resource: Resource): Task<A> =>
    unlessCancelled.flatMap(() => use(resource)).guarantee(deferTask(() => release(resource)));
  return unlessCancelled.flatMap(() =>
    shielded(acquire, (end) => (end.op === FAIL ? failTask(end.source) : using(end.source))),
  );
}
