// What the tests import as "vitest": Vitest's own parts, without those that need its worker process.
import * as spy from "@vitest/spy";

export { afterAll, afterEach, beforeAll, beforeEach, describe, it, onTestFinished, test } from "@vitest/runner";
export { expectTypeOf } from "expect-type";
export { expect } from "./expect.js";

/** What each stubbed environment variable held before. */
const realEnv = new Map();

function setEnv(name, value) {
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}

function stubEnv(name, value) {
  if (typeof process === "undefined") globalThis.lacks("process.env");
  if (!realEnv.has(name)) realEnv.set(name, process.env[name]);
  setEnv(name, value);
}

function unstubAllEnvs() {
  for (const [name, value] of realEnv) setEnv(name, value);
  realEnv.clear();
}

/** Mock functions, spies and environment variables. There are no fake timers and no module mocks. */
export const vi = {
  stubEnv,
  unstubAllEnvs,
  fn: spy.fn,
  spyOn: spy.spyOn,
  isMockFunction: spy.isMockFunction,
  clearAllMocks: spy.clearAllMocks,
  resetAllMocks: spy.resetAllMocks,
  restoreAllMocks: spy.restoreAllMocks,
};
